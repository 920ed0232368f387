import type { Audience } from '../../adapters/audience.js';
import { isPlainObject, peekOwn } from '../../base/peek.js';
import { proxyRecordOf } from '../../base/proxies.js';
import { harmless } from '../../base/report.js';
import { causeForLater, underCause } from '../../calls/carried.js';
import { currentFrame, type Frame } from '../../calls/frame.js';
import { currentSequence } from '../../log/recorded-entry.js';
import { afterWrite, beforeWrite } from '../../state/held/writes.js';
import { isCollection } from './collections.js';

/*
 * Valtio tells a subscriber which path has changed only if that is switched on for all subscribers. So the traps of
 * each proxy are wrapped, and report a write just as generated code does. Whichever of the two is second finds
 * nothing new, so each change is logged once.
 */

type Key = string | symbol;

interface Write {
  readonly target: object;
  readonly key: Key;
}

/** The targets whose traps are wrapped. One that is not followed yet has the function that starts that. */
const hooked = /* @__PURE__ */ new WeakMap<object, (() => void) | undefined>();
/** The members that follow a whole proxy, by its target. Each top-level key is a source of theirs. */
export const audiences: WeakMap<object, Audience> = /* @__PURE__ */ new WeakMap();
/** The objects at any depth inside a `proxyMap` or `proxySet`. */
const items = /* @__PURE__ */ new WeakSet<object>();
/** The lists in which those collections keep their items. */
const itemLists = /* @__PURE__ */ new WeakSet<object>();
let isProxy: (value: unknown) => boolean = () => false;
/** The write whose trap is running, until it is logged. */
let running: Write | undefined;
/** A list whose items have been written. A method such as `splice` writes many, and its length last. */
let openList:
  | { readonly target: object; readonly cause: Frame; readonly writer: Frame | undefined }
  | undefined;

/** The latest write has changed a `proxyMap` or `proxySet`, whose insides cannot be followed one by one. */
export let hasChangedCollection = false;

/** The last entry before the latest write. */
export let sequenceBeforeWrite = 0;

export function isHooked(target: object): boolean {
  return hooked.has(target);
}

export function recogniseProxiesWith(test: (value: unknown) => boolean): void {
  isProxy = test;
}

/** Whether each key of a proxy with this target is a source. Any other proxy is one source. */
export function hasKeys(target: object): boolean {
  return isPlainObject(target) && !isCollection(target);
}

const closeList = /* @__PURE__ */ harmless(() => {
  const list = openList;
  openList = undefined;
  if (list !== undefined) underCause(list.cause, () => afterWrite(undefined, list.target));
});

/** Logs the write that is under way. It is called ahead of the app's synchronous subscribers. */
export const logRunningWrite = /* @__PURE__ */ harmless(() => {
  if (running === undefined) return;
  const { target, key } = running;
  running = undefined;
  hook(peekOwn(target, key), undefined, target);
  if (Array.isArray(target)) {
    if (openList?.target === target) return key === 'length' ? endList(target) : undefined;
    if (key === 'length') return afterWrite(undefined, target);
    openList = { target, cause: causeForLater(), writer: currentFrame() };
    return queueMicrotask(closeList);
  }
  afterWrite(undefined, target, key);
  if (hasKeys(target)) audiences.get(target)?.tell('keys', target);
});

function endList(target: object): void {
  openList = undefined;
  afterWrite(undefined, target);
}

const beginWrite = /* @__PURE__ */ harmless((target: object, key: Key) => {
  logRunningWrite();
  if (openList?.target !== target || openList.writer !== currentFrame()) {
    closeList();
    hooked.get(target)?.();
    beforeWrite(target);
  }
  running = { target, key };
  sequenceBeforeWrite = currentSequence();
  hasChangedCollection = isCollection(target) ? key === 'epoch' : items.has(target);
});

function wrapTrap(handler: ProxyHandler<object>, name: 'set' | 'deleteProperty'): void {
  const trap = handler[name] as (...args: unknown[]) => boolean;
  handler[name] = function (this: unknown, target: object, key: Key, ...rest: unknown[]): boolean {
    beginWrite(target, key);
    try {
      return trap.call(this, target, key, ...rest);
    } finally {
      logRunningWrite();
    }
  };
}

/** Hears the writes to a proxy and to all the proxies inside it. `wake` runs before each of them. */
export function hook(start: unknown, wake?: () => void, parent?: object): void {
  const queue = [{ value: start, holder: parent }];
  for (const { value, holder } of queue) {
    const record = isProxy(value) ? proxyRecordOf(value) : undefined;
    if (record === undefined) continue;
    const { target, handler } = record;
    const isNewItem =
      holder !== undefined && !items.has(target) && (items.has(holder) || itemLists.has(holder));
    if (hooked.has(target) && !isNewItem) continue;
    if (isNewItem) items.add(target);
    if (holder !== undefined && isCollection(holder)) itemLists.add(target);
    if (!hooked.has(target)) {
      hooked.set(target, wake);
      wrapTrap(handler, 'set');
      wrapTrap(handler, 'deleteProperty');
    }
    for (const key of isCollection(target) ? ['data'] : Object.keys(target))
      queue.push({ value: peekOwn(target, key), holder: target });
  }
}
