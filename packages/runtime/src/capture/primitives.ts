import { LIMITS } from '../base/limits.js';
import { snapshotOf, type Snapshot, type TaggedNode } from './snapshot.js';

function falsy(value: Extract<TaggedNode, { type: 'falsy' }>['value']): Snapshot {
  return snapshotOf({ type: 'falsy', value });
}

const UNDEFINED = /* @__PURE__ */ falsy(undefined);
const NULL = /* @__PURE__ */ falsy(null);
const FALSE = /* @__PURE__ */ falsy(false);
const EMPTY = /* @__PURE__ */ falsy('');
const ZERO = /* @__PURE__ */ falsy(0);

/** A prefix that does not keep the whole string alive, as a bare slice would. */
export function detachedPrefix(text: string, length: number): string {
  const end = /[\ud800-\udbff]/.test(text.charAt(length - 1)) ? length - 1 : length;
  return ` ${text.slice(0, end)}`.slice(1);
}

export function capturePrimitive(value: unknown): Snapshot {
  switch (typeof value) {
    case 'number':
      return value ? snapshotOf(value) : Object.is(value, 0) ? ZERO : falsy(value);
    case 'string':
      if (value.length <= LIMITS.stringLength) return value ? snapshotOf(value) : EMPTY;
      return snapshotOf({
        type: 'text',
        text: detachedPrefix(value, LIMITS.stringLength),
        length: value.length,
      });
    case 'boolean':
      return value ? snapshotOf(value) : FALSE;
    case 'bigint':
      return value ? snapshotOf(value) : falsy(value);
    case 'symbol':
      return (value.description ?? '').length <= LIMITS.stringLength
        ? snapshotOf({ type: 'symbol', symbol: value })
        : snapshotOf({ type: 'opaque', text: `${detachedPrefix(value.toString(), LIMITS.stringLength)}…)` });
    default:
      return value === null ? NULL : UNDEFINED;
  }
}
