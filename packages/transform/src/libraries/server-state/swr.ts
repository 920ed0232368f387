import type { LibraryRule } from '../rule.js';
import { firstImportOf, handOverExports } from './exports.js';

const INTERNALS = 'swr/_internal';

export const SWR: LibraryRule = {
  packages: ['swr'],
  adapter: 'swr',
  addedImports: [INTERNALS],
  instrument(context, helper) {
    handOverExports(helper('takeExports'), INTERNALS, 'SWR', firstImportOf(['swr'], context), context);
  },
};
