import type { Adapter } from '../../adapters/adapter.js';
import { isObject, peekOwn } from '../../base/peek.js';

const DRAFT_STATE = /* @__PURE__ */ Symbol.for('immer-state');

export const immer: Adapter = {
  /** Drafts of objects and arrays answer descriptor reads. Those of Maps and Sets are empty shells. */
  contentsOf(value, isPlain) {
    const draft = isPlain ? undefined : peekOwn(value, DRAFT_STATE);
    const data = isObject(draft) ? (peekOwn(draft, 'copy_') ?? peekOwn(draft, 'base_')) : undefined;
    return isObject(data) ? { data } : undefined;
  },
};
