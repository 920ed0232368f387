import type { Adapter } from '../../adapters/adapter.js';
import { observableSource } from './observables.js';
import { behaviorSubjectSource, subjectSource } from './subjects.js';

/** RxJS 7 names a subscription's parents `_parentage`, and RxJS 6 `_parentOrParents`. */
function isSubscription(value: object): boolean {
  return Object.hasOwn(value, '_parentage') || Object.hasOwn(value, '_parentOrParents');
}

export const rxjs: Adapter = {
  containers: [behaviorSubjectSource, subjectSource, observableSource],
  describe: (value, isPlain) => (!isPlain && isSubscription(value) ? 'Subscription {…}' : undefined),
};
