import type { Adapter, ContainerDefinition } from '../../adapters/adapter.js';
import { describeComputed } from '../../adapters/described.js';
import { watchProperty } from '../../adapters/watch-property.js';
import { hasMethods, peekOwn } from '../../base/peek.js';
import { harmless } from '../../base/report.js';
import { seeThrough } from '../../capture/see-through.js';
import {
  contentsOf,
  fieldBoxes,
  isFieldBox,
  isMobxLoaded,
  mobxGlobals,
  mobxObservable,
  untracked,
  type Box,
  type ObjectAdministration,
} from './internals.js';
import { logForObservers, pendingAtomOf } from './reactions.js';
import { listen, listenForBoxes, TreeWatcher } from './tree.js';

type State = Record<string, unknown>;

/**
 * Follows a box and all that is in it. MobX's own listeners come after the reactions to a write outside
 * an action, so the box itself is watched where the value is stored.
 */
function watchBox(box: Box, holder: object, changed: (inPlace: boolean) => void): () => void {
  const watchTree = (): TreeWatcher =>
    new TreeWatcher(box.value_, holder, (value, change) =>
      logForObservers(pendingAtomOf(value, change), holder, () => changed(true)),
    );
  const replaced = (): void => changed(false);
  let tree = watchTree();
  const stop = watchProperty(
    box,
    'value_',
    harmless(() => {
      tree.stop();
      tree = watchTree();
      logForObservers(box, holder, replaced);
    }),
  );
  return () => {
    stop();
    tree.stop();
  };
}

/** Writes as an action would: with no strict-mode warning, and with the reactions held back to the end. */
function asAction(atom: object, write: () => void): void {
  const globals = mobxGlobals();
  if (globals === undefined) return write();
  const { allowStateChanges } = globals;
  globals.allowStateChanges = true;
  globals.inBatch++;
  try {
    write();
  } finally {
    globals.inBatch--;
    globals.allowStateChanges = allowStateChanges;
    // A change of an atom that nobody observes runs the pending reactions, and nothing else.
    new (atom.constructor as new (name: string) => { reportChanged(): void })('Debuggable').reportChanged();
  }
}

function administrationOf(value: object): ObjectAdministration {
  return mobxObservable(value)!.node as ObjectAdministration;
}

function stateOf(administration: ObjectAdministration): State {
  return Object.fromEntries(fieldBoxes(administration).map(([key, box]) => [key, box.value_]));
}

const mobxObjectSource: ContainerDefinition<State> = {
  test: (value) => mobxObservable(value)?.kind === 'object',
  isStore: true,
  observe(object, emit) {
    const administration = administrationOf(object);
    const stops = new Map<unknown, () => void>();
    const tell = (mutated?: string): void => emit.keys(stateOf(administration), mutated);
    function watchNewFields(): void {
      for (const [key, box] of fieldBoxes(administration)) {
        if (typeof key !== 'string' || stops.has(key)) continue;
        stops.set(
          key,
          watchBox(box, object, (inPlace) => tell(inPlace ? key : undefined)),
        );
      }
    }
    watchNewFields();
    tell();
    const stopListening = listen(administration, ({ type, name }) => {
      if (type === 'update') return;
      stops.get(name)?.();
      stops.delete(name);
      watchNewFields();
      tell();
    });
    const stopWaiting = listenForBoxes(administration, () => {
      watchNewFields();
      emit.initialKeys(stateOf(administration));
    });
    return () => {
      stopWaiting();
      stopListening();
      for (const stop of stops.values()) stop();
    };
  },
  write(object, next: State) {
    const administration = administrationOf(object);
    const state = stateOf(administration);
    asAction(peekOwn(administration, 'keysAtom_') as object, () => {
      for (const key of Object.keys(state)) if (!Object.hasOwn(next, key)) delete object[key];
      for (const [key, value] of Object.entries(next)) if (!Object.is(state[key], value)) object[key] = value;
    });
  },
};

/** An observable array, map or set that is not a field of an observable object. */
const mobxCollectionSource: ContainerDefinition<{ replace(contents: unknown): void }> = {
  test: (value) => mobxObservable(value) !== undefined,
  mayBeArray: true,
  observe(collection, emit) {
    // Time travel refills the collection, so it needs a present value that is apart from it.
    function copy(): object {
      const contents = seeThrough(collection, false);
      if (Array.isArray(contents)) return contents.slice();
      return contents instanceof Set ? new Set(contents) : contents;
    }
    let contents = copy();
    emit(contents);
    const tree = new TreeWatcher(collection, undefined, (changed, change) => {
      if (refilling.has(collection)) return;
      logForObservers(pendingAtomOf(changed, change), collection, () =>
        emit(changed === collection ? (contents = copy()) : contents),
      );
    });
    const refilled = (): void => emit((contents = copy()));
    afterRefill.set(collection, (afterRefill.get(collection) ?? new Set()).add(refilled));
    return () => {
      tree.stop();
      afterRefill.get(collection)?.delete(refilled);
    };
  },
  write(collection, next) {
    const { node } = mobxObservable(collection)!;
    asAction((peekOwn(node, 'atom_') ?? peekOwn(node, 'keysAtom_')) as object, () => {
      refilling.add(collection);
      try {
        collection.replace(next);
      } finally {
        refilling.delete(collection);
        for (const refilled of afterRefill.get(collection) ?? []) refilled();
      }
    });
  },
};

/** A map or set is refilled item by item, and that is reported as one change. */
const refilling = /* @__PURE__ */ new WeakSet<object>();
const afterRefill = /* @__PURE__ */ new WeakMap<object, Set<() => void>>();

function isBox(value: unknown): value is object {
  return isMobxLoaded() && Object.hasOwn(value as object, 'value_') && hasMethods(value, 'onBO', 'get');
}

const mobxBoxSource: ContainerDefinition<Box & { set(value: unknown): void }> = {
  test: (value) => isBox(value) && isFieldBox(value),
  observe(box, emit) {
    emit(box.value_);
    return watchBox(box, box, () => emit(box.value_));
  },
  write(box, next) {
    // The prototype's prototype is that of Atom, which a box extends.
    asAction(Object.getPrototypeOf(Object.getPrototypeOf(box)) as object, () => box.set(next));
  },
  unwrap: (box) => box.value_,
};

/** `computed(…)` drops its value whenever nothing observes it, so it is only kept from being taken apart. */
const mobxComputedSource: ContainerDefinition<object> = {
  test: isBox,
  observe: () => undefined,
  unwrap: describeComputed,
};

export const mobx: Adapter = {
  containers: [mobxObjectSource, mobxCollectionSource, mobxBoxSource, mobxComputedSource],
  contentsOf(value) {
    const observable = mobxObservable(value);
    return observable && contentsOf(value, observable);
  },
  mayHaveOlderProxies: isMobxLoaded,
  untracked,
  asOneWrite(targets, write) {
    const target = targets.find((it) => mobxObservable(it)?.kind === 'object');
    if (target === undefined) write();
    else asAction(peekOwn(administrationOf(target), 'keysAtom_') as object, write);
  },
};
