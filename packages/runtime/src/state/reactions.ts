import { harmless } from '../base/report.js';
import { hookMethods, type Around } from '../base/stand-in.js';
import { answering } from '../calls/subscribers.js';
import { currentSequence } from '../log/recorded-entry.js';
import { changesSince } from './changes-since.js';

/*
 * A library of signals runs a reaction some time after the write, and does not tell it why. So a write leaves a note
 * with each reaction that depends on it, and the reaction answers its notes when it runs.
 */

export interface Dependent {
  readonly reaction: object;
  /** Asked as the reaction runs. A change may have been undone by then, or have left a computed as it was. */
  isAffected(): boolean;
}

/** What is known of one library's graph. */
export interface Graph<Node> {
  dependentsOf(node: Node): Iterable<Dependent>;
  /** Goes around a reaction's methods, and is made of `answerNotes` and `dropNotes`. */
  readonly hooks: Readonly<Record<string, Around<object>>>;
}

interface Note extends Dependent {
  readonly changes: readonly number[];
}

/** For each reaction, the latest change of each node. */
const notes = /* @__PURE__ */ new WeakMap<object, Map<unknown, Note>>();

export function answerNotes(proceed: () => unknown, reaction: object): void {
  const changes = [...(notes.get(reaction)?.values() ?? [])].flatMap((note) =>
    note.isAffected() ? note.changes : [],
  );
  answering(
    [...new Set(changes)].sort((a, b) => a - b),
    proceed,
  );
}

/** Drops the notes once the method has run. */
export function dropNotes(proceed: () => unknown, reaction: object): void {
  try {
    proceed();
  } finally {
    notes.delete(reaction);
  }
}

export function answerNotesOnce(proceed: () => unknown, reaction: object): void {
  dropNotes(() => answerNotes(proceed, reaction), reaction);
}

const leaveNotes = /* @__PURE__ */ harmless(
  (graph: Graph<unknown>, node: unknown, container: object, sequence: number) => {
    const changes = changesSince(container, sequence);
    for (const dependent of graph.dependentsOf(node)) {
      const { reaction } = dependent;
      if (changes.length === 0) notes.get(reaction)?.delete(node);
      else {
        hookMethods(reaction, graph.hooks);
        notes.set(reaction, (notes.get(reaction) ?? new Map()).set(node, { ...dependent, changes }));
      }
    }
  },
);

/** Runs `log`, which logs a change of `node` as one of `container`, and leaves the notes. It is for a node that has dependents. */
export function logForReactions<Node>(
  graph: Graph<Node>,
  node: Node,
  container: object,
  log: () => void,
): void {
  const sequence = currentSequence();
  log();
  leaveNotes(graph, node, container, sequence);
}
