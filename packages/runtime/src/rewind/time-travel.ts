import { isObject } from '../base/peek.js';
import { harmless } from '../base/report.js';
import { sameSnapshot } from '../capture/equal.js';
import type { LogEntry } from '../log/entry.js';
import { recorder } from '../log/recorder.js';
import { originalOf } from '../loggers/prefixed.js';
import { openOwners } from '../owners/owner.js';
import { ABSENT, type Source, type Writer } from '../state/source.js';
import { sourcesOf } from './live-state.js';
import { valueAt, type Present } from './past.js';
import { revive } from './restorable.js';

export interface RestoreReport {
  /** How many sources now hold a past value. */
  readonly restored: number;
  readonly skipped: readonly {
    readonly owner: LogEntry['owner'];
    readonly name: string;
    readonly reason: string;
  }[];
}

interface Rewind {
  readonly present: Map<Source, Present>;
  /** Holds the entries that lead back from the present, which new ones may push out of the buffer. */
  readonly history: Map<number, LogEntry>;
  readonly resumeSaving: (() => void)[];
}

const ENDED = 'its owner was disposed or unmounted while rewound';

let rewind: Rewind | undefined;

function beginRewind(): Rewind {
  const sources = openOwners().flatMap(sourcesOf);
  const writers = new Set(sources.flatMap((source) => source.writer ?? []));
  const resumeSaving: (() => void)[] = [];
  const pause = harmless((writer: Writer) => {
    const resume = writer.pauseSaving?.();
    if (resume) resumeSaving.push(harmless(resume));
  });
  for (const writer of writers) pause(writer);
  recorder.rewound = true;
  return {
    present: new Map(
      sources.map((source) => [
        source,
        { value: source.value, snapshot: source.snapshot, link: source.link },
      ]),
    ),
    history: new Map(),
    resumeSaving,
  };
}

type Skip = (source: Source, error: unknown) => void;

/** Writes each store once, so that its subscribers never see a state that is half restored. */
function writeAll(values: ReadonlyMap<Source, unknown>, skip: Skip): void {
  const batches = new Map<Writer, Map<Source, unknown>>();
  for (const [source, value] of values) {
    if (source.writer)
      batches.set(source.writer, (batches.get(source.writer) ?? new Map()).set(source, value));
  }
  for (const [writer, batch] of batches) {
    for (const [source, value] of batch) {
      // Some writers apply a write later, as a UI library does, so one may still be under way.
      const current = source.restoring === undefined ? source.value : source.restoring.value;
      if (Object.is(current, value)) batch.delete(source);
      else source.restoring = { value, duringWrite: true };
    }
    try {
      if (batch.size > 0) writer.write(batch);
    } catch (error) {
      for (const source of batch.keys()) {
        // What throws after the value went in is a subscriber of the app.
        if (source.restoring !== undefined) skip(source, error);
        source.restoring = undefined;
      }
    }
    for (const source of batch.keys()) if (source.restoring) source.restoring.duringWrite = false;
  }
}

/** Runs `step`, and collects what it could not restore. */
function reporting(step: (skip: Skip) => readonly Source[]): RestoreReport {
  const reasons = new Map<Source, string>();
  const attempted = step((source, error) =>
    reasons.set(source, error instanceof Error ? error.message : String(error)),
  );
  return {
    restored: attempted.filter((source) => !reasons.has(source)).length,
    skipped: [...reasons].map(([source, reason]) => ({
      owner: source.place.owner.identity,
      name: source.name,
      reason,
    })),
  };
}

/** The keys that stores have gained while rewound, as writes that remove them. */
function addedKeys(present: ReadonlyMap<Source, Present>): Map<Source, unknown> {
  const owners = new Set([...present.keys()].map((source) => source.place.owner));
  const sources = [...owners].filter((owner) => !owner.ended).flatMap(sourcesOf);
  return new Map(sources.filter((it) => it.removable && !present.has(it)).map((it) => [it, ABSENT]));
}

/** The present value. If the app has mutated that very object while rewound, a copy of what it was. */
function presentValue(source: Source, present: Present): unknown {
  const { value, snapshot } = present;
  if (source.link === present.link || !isObject(value) || snapshot === undefined) return value;
  return sameSnapshot(snapshot, source.capture(value, false))
    ? value
    : revive(snapshot, source.place.owner.redaction);
}

/**
 * Puts every live, writable source back as it was just after the entry `sequence`. `entries` is the log
 * to go by. No action runs, the writes are not logged, and nothing is saved until `returnToPresent`.
 */
export function restoreTo(sequence: number, entries: readonly LogEntry[]): RestoreReport {
  const isFirst = rewind === undefined;
  const { present, history } = (rewind ??= beginRewind());
  for (const entry of isFirst ? entries : []) {
    if (entry.kind === 'state') history.set(entry.sequence, originalOf(entry));
  }
  return reporting((skip) => {
    const values = addedKeys(present);
    for (const [source, now] of present) {
      if (source.place.owner.ended) continue;
      try {
        const past = valueAt(source, now, sequence, (link) => history.get(link));
        values.set(source, Object.is(past, now.value) ? presentValue(source, now) : past);
      } catch (error) {
        skip(source, error);
        values.set(source, now.value);
      }
    }
    writeAll(values, skip);
    return [...values]
      .filter(([source, value]) => present.has(source) && !Object.is(value, present.get(source)?.value))
      .map(([source]) => source);
  });
}

/** Undoes the rewinding, and all that the app did to the same sources meanwhile. */
export function returnToPresent(): RestoreReport {
  const { present, resumeSaving } = rewind ?? { present: new Map<Source, Present>(), resumeSaving: [] };
  const report = reporting((skip) => {
    // A subscriber may answer one restored source by writing to another, so a second pass has the last word.
    for (let pass = 0; pass < 2; pass++) {
      const values = addedKeys(present);
      for (const [source, now] of present) {
        if (now.value === ABSENT && !source.removable) continue;
        try {
          if (!source.place.owner.ended) values.set(source, presentValue(source, now));
          else if (source.writer && now.link !== source.firstLink) skip(source, ENDED);
        } catch (error) {
          skip(source, error);
        }
      }
      writeAll(values, skip);
    }
    return [];
  });
  for (const [source, now] of present) if (source.writer !== undefined) source.link = now.link;
  for (const resume of resumeSaving) resume();
  rewind = undefined;
  recorder.rewound = false;
  return report;
}
