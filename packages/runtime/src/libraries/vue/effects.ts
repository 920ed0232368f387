import { hasMethods } from '../../base/peek.js';
import { answerNotes, answerNotesOnce, logForReactions, type Graph } from '../../state/reactions.js';

export interface Dep {
  /** It rises on each write and on `triggerRef`, before any effect runs. */
  readonly version: number;
  /** The last link to what depends on it. */
  readonly subs?: Link;
}

interface Link {
  /** The effect or computed. */
  readonly sub: object;
  readonly version: number;
  readonly prevSub?: Link;
}

const graph: Graph<Dep> = {
  *dependentsOf(dep) {
    for (let next = dep.subs; next !== undefined; next = next.prevSub) {
      const link = next;
      if (hasMethods(link.sub, 'run', 'trigger'))
        yield { reaction: link.sub, isAffected: () => link.version !== dep.version };
    }
  },
  // The callback of a synchronous `watch` comes after `run`, but inside `trigger`.
  hooks: { trigger: answerNotes, run: answerNotesOnce },
};

/** Runs `log`, and lets the effects that depend on `dep` answer what it has logged of `container`. */
export function logForEffects(dep: Dep | undefined, container: object, log: () => void): void {
  if (dep?.subs === undefined) log();
  else logForReactions(graph, dep, container, log);
}
