import type { LibraryRule } from '../rule.js';
import { callsThatMake, showResult, siteFor } from './creation.js';

/** Each form is prepared, even one with no site, since a marker in another file may come to follow it. */
export const REACT_HOOK_FORM: LibraryRule = {
  packages: ['react-hook-form'],
  adapter: 'react-hook-form',
  instrument(context, helper): void {
    for (const call of callsThatMake('form', context))
      showResult(call, helper('prepareForm'), siteFor(call, context), context);
  },
};
