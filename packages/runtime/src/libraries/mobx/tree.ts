import { harmless } from '../../base/report.js';
import { ownerOf } from '../../owners/owner.js';
import {
  fieldBoxes,
  isFieldBox,
  mobxObservable,
  type Box,
  type Listenable,
  type ObjectAdministration,
  type Observable,
} from './internals.js';

/** The parts of MobX's change records that tell what came and went. */
export interface Change {
  readonly type: string;
  readonly name?: unknown;
  readonly oldValue?: unknown;
  readonly newValue?: unknown;
  readonly added?: readonly unknown[];
  readonly removed?: readonly unknown[];
}

/** What MobX's `observe` does, but ahead of the app's listeners. It does not count as being observed. */
export function listen(node: Listenable, listener: (change: Change) => void): () => void {
  const listeners = (node.changeListeners_ ??= []);
  const guarded = harmless(listener);
  listeners.unshift(guarded);
  return () => {
    if (listeners.includes(guarded)) listeners.splice(listeners.indexOf(guarded), 1);
  };
}

const boxListeners = /* @__PURE__ */ new WeakMap<object, Set<(box: Box) => void>>();

/** Hears of each `@observable accessor` of an object that gets its box, which MobX tells no listener of. */
export function listenForBoxes(
  { values_: boxes, lazyObservableKeys_: lazy }: ObjectAdministration,
  listener: (box: Box) => void,
): () => void {
  if (!lazy?.size) return () => {};
  const listeners = boxListeners.get(boxes) ?? new Set();
  boxListeners.set(boxes, listeners);
  const value = (key: PropertyKey, box: Box): unknown => {
    Map.prototype.set.call(boxes, key, box);
    if (isFieldBox(box)) for (const each of listeners) each(box);
    return boxes;
  };
  Object.defineProperty(boxes, 'set', { value, writable: true, configurable: true });
  const guarded = harmless(listener);
  listeners.add(guarded);
  return () => void listeners.delete(guarded);
}

function childrenOf(observable: Observable): Iterable<unknown> {
  if (observable.kind === 'object') return fieldBoxes(observable.node).map(([, box]) => box.value_);
  return observable.kind === 'map' ? [...observable.data.values()].map((box) => box.value_) : observable.data;
}

/** Hears of changes anywhere in a value. It stops at `holder`, and at annotated objects, which log their own. */
export class TreeWatcher {
  readonly #holder: object | undefined;
  readonly #changed: (value: unknown, change: Change) => void;
  /** `references` counts the places that hold an observable, since it may be in the tree twice. */
  readonly #watched = new Map<object, { references: number; stop(): void }>();

  constructor(root: unknown, holder: object | undefined, changed: (value: unknown, change: Change) => void) {
    this.#holder = holder;
    this.#changed = changed;
    this.#retain([root]);
  }

  stop(): void {
    for (const { stop } of this.#watched.values()) stop();
    this.#watched.clear();
  }

  #retain(values: unknown[]): void {
    for (const value of values) {
      const observable = value === this.#holder ? undefined : mobxObservable(value);
      if (observable === undefined || ownerOf(value) !== undefined) continue;
      const known = this.#watched.get(observable.node);
      if (known !== undefined) {
        known.references++;
        continue;
      }
      const stopListening = listen(observable.node, (change) => {
        this.#retain([change.newValue, ...(change.added ?? [])]);
        this.#release([change.oldValue, ...(change.removed ?? [])]);
        this.#changed(value, change);
      });
      const stopWaiting =
        observable.kind === 'object'
          ? listenForBoxes(observable.node, (box) => this.#retain([box.value_]))
          : undefined;
      const stop = (): void => {
        stopListening();
        stopWaiting?.();
      };
      this.#watched.set(observable.node, { references: 1, stop });
      for (const child of childrenOf(observable)) values.push(child);
    }
  }

  #release(values: unknown[]): void {
    for (const value of values) {
      const observable = mobxObservable(value);
      const known = observable && this.#watched.get(observable.node);
      if (observable === undefined || known === undefined || --known.references > 0) continue;
      known.stop();
      this.#watched.delete(observable.node);
      for (const child of childrenOf(observable)) values.push(child);
    }
  }
}
