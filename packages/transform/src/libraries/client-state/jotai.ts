import type { CallExpression, Node } from 'oxc-parser';
import type { Context } from '../../instrument/context.js';
import { closest } from '../../syntax/nodes.js';
import type { LibraryRule } from '../rule.js';
import { callsThatMake, plainSiteFor, siteFor } from './creation.js';

/** An atom that nothing asks for still gets its name, since a marker on a store in another file may ask. */
function name(call: CallExpression, value: Node | undefined, helper: string, context: Context): void {
  if (value === undefined || value.type === 'SpreadElement') return;
  if (closest(call, (node) => context.leavesOut(node))) return;
  const site = siteFor(call, context);
  context.edits.wrap(value, `${helper}(${site ?? plainSiteFor(call, context)}, `, site ? ')' : ', true)');
}

export const JOTAI: LibraryRule = {
  packages: ['jotai'],
  adapter: 'jotai',
  instrument(context, helper): void {
    for (const call of callsThatMake('atom', context)) name(call, call, helper('nameAtom'), context);
    for (const call of callsThatMake('atomFamily', context))
      name(call, call.arguments[0], helper('nameMembers'), context);
  },
};
