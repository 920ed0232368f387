import { peekOwn } from '../../base/peek.js';
import {
  answerNotes,
  dropNotes,
  logForReactions,
  type Dependent,
  type Graph,
} from '../../state/reactions.js';
import { mobxGlobals, mobxObservable } from './internals.js';
import type { Change } from './tree.js';

/** A box, a computed, or what stands for the items or keys of a collection. */
interface Atom {
  readonly observers_?: ReadonlySet<object> | null;
  readonly value_?: unknown;
}

/** Computeds are not logged, so a change leads on through each one whose value turns out to differ. */
function* dependentsOf(atom: Atom, isAffected = () => true, seen = new Set<object>()): Iterable<Dependent> {
  for (const observer of atom.observers_ ?? []) {
    if (seen.has(observer) || !Object.hasOwn(observer, 'onInvalidate_')) continue;
    seen.add(observer);
    yield { reaction: observer, isAffected };
  }
  for (const observer of atom.observers_ ?? []) {
    if (seen.has(observer)) continue;
    seen.add(observer);
    const computed: Atom = observer;
    const before = computed.value_;
    yield* dependentsOf(computed, () => isAffected() && !Object.is(before, computed.value_), seen);
  }
}

const graph: Graph<Atom> = {
  dependentsOf,
  // `runReaction_` brings the computeds up to date, and calls `onInvalidate_` only if something has changed.
  hooks: { runReaction_: dropNotes, onInvalidate_: answerNotes },
};

/** Runs `log`, and lets the reactions that depend on `atom` answer what it has logged of `container`. */
export function logForObservers(atom: Atom | undefined, container: object, log: () => void): void {
  if (atom?.observers_?.size) logForReactions(graph, atom, container, log);
  else log();
}

/** The atom that has reported a change inside a value. Outside an action there is none, since its reactions have run. */
export function pendingAtomOf(value: unknown, { type, name }: Change): Atom | undefined {
  const observable = mobxGlobals()?.inBatch ? mobxObservable(value) : undefined;
  if (observable === undefined) return undefined;
  if (type === 'update' && observable.kind === 'object')
    return observable.node.values_.get(name as PropertyKey);
  if (type === 'update' && observable.kind === 'map') return observable.data.get(name);
  return (peekOwn(observable.node, 'atom_') ?? peekOwn(observable.node, 'keysAtom_')) as Atom | undefined;
}
