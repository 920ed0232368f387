import type { LogEntry } from '../log/entry.js';
import type { Source } from '../state/source.js';
import type { Goal } from './goal.js';

interface Named {
  readonly owner: LogEntry['owner'];
  readonly name: string;
}

export interface RestoreReport {
  /** How many sources have been seen to hold a past value. */
  readonly restored: number;
  readonly skipped: readonly (Named & { readonly reason: string })[];
  /** Those of the restored sources that hold an object whose own listeners have not been told. */
  readonly unannounced?: readonly Named[];
}

export function named({ place, name }: Source): Named {
  return { owner: place.owner.identity, name };
}

/** Checks goals against what their sources hold now. */
export function reportOn(goals: readonly Goal[]): RestoreReport {
  const met = new Set(goals.filter((goal) => goal.isMet));
  const restored = [...met].filter((goal) => goal.isPast);
  const unannounced = restored.filter(({ patches }) => patches.bypassesListeners && patches.fields.size > 0);
  return {
    restored: restored.length,
    skipped: goals
      .filter((goal) => !met.has(goal))
      .map((goal) => ({ ...named(goal.source), reason: goal.reason })),
    ...(unannounced.length > 0 && { unannounced: unannounced.map((goal) => named(goal.source)) }),
  };
}
