import type { LibraryRule } from '../rule.js';
import { callsThatMake, showResult, siteFor } from './creation.js';

const HELPERS = [
  ['actor', 'followActor'],
  ['actorTuple', 'followActorTuple'],
  ['actorContext', 'followActorContext'],
] as const;

export const XSTATE: LibraryRule = {
  packages: ['xstate', '@xstate/react'],
  versionOf: 'xstate',
  adapter: 'xstate',
  instrument(context, helper): void {
    for (const [sort, name] of HELPERS) {
      for (const call of callsThatMake(sort, context)) {
        const site = siteFor(call, context);
        if (site !== undefined) showResult(call, helper(name), site, context);
      }
    }
  },
};
