import type { LogEntry, Snapshot } from 'debuggable';
import { nodeOf } from 'debuggable/internal/inspect';
import { LIMITS } from '../limits.js';

/** The recent values of each numeric source, oldest first, by owner id and then by name. */
export type Series = ReadonlyMap<number, ReadonlyMap<string, readonly number[]>>;

export function numberIn(snapshot: Snapshot | undefined): number | undefined {
  const node = snapshot && nodeOf(snapshot);
  const value = typeof node === 'object' && node.type === 'falsy' ? node.value : node;
  return Number.isFinite(value) ? (value as number) : undefined;
}

/** Collects the series from the entries before the index `end`. */
export function seriesOf(entries: readonly LogEntry[], end = entries.length): Series {
  const series = new Map<number, Map<string, number[]>>();
  for (let index = Math.max(0, end - LIMITS.sparklineEntries); index < end; index++) {
    const { kind, owner, name, value, previous } = entries[index]!;
    const number = kind === 'state' ? numberIn(value) : undefined;
    if (number === undefined) continue;
    if (!series.has(owner.id)) series.set(owner.id, new Map());
    const sources = series.get(owner.id)!;
    if (!sources.has(name)) {
      // A field's initial value has no entry of its own.
      const before = numberIn(previous);
      sources.set(name, before === undefined ? [] : [before]);
    }
    const points = sources.get(name)!;
    if (points.push(number) > LIMITS.sparklinePoints) points.shift();
  }
  return series;
}
