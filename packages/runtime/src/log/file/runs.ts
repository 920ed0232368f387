import type { LogEntry } from '../entry.js';
import { damaged, LineFault, milliseconds, optional, text, whole, type Fields } from './check.js';
import { VERSION } from './format.js';
import { readEntry, readOutcome } from './read-record.js';

interface Run {
  /** By sequence, in rising order. */
  readonly entries: Map<number, LogEntry>;
  lastSequence: number;
  lastOwner: number;
}

function shift(entry: LogEntry, sequences: number, owners: number): LogEntry {
  const { sequence, owner, parent, causes } = entry;
  return Object.assign(
    entry,
    { sequence: sequence + sequences, owner: { name: owner.name, id: owner.id + owners } },
    parent === undefined ? undefined : { parent: parent + sequences },
    causes === undefined ? undefined : { causes: causes.map((cause) => cause + sequences) },
  );
}

/** Sorts records into their runs, which interleave when several programs append to one file. */
export class Runs {
  /** From the last header. A run that was appended later has made an earlier end untrue. */
  endTime: number | undefined;
  readonly #all: Run[] = [];
  readonly #byId = new Map<string, Run>();
  /** The highest numbers that `join` will give out. */
  #sequences = 0;
  #owners = 0;

  get isEmpty(): boolean {
    return this.#all.length === 0;
  }

  /** The index in what `join` returns at which each run after the first starts. Runs with no entries do not count. */
  get laterStarts(): number[] {
    let total = 0;
    const ends = this.#all.flatMap(({ entries }) => (entries.size > 0 ? (total += entries.size) : []));
    return ends.slice(0, -1);
  }

  start(header: Fields): void {
    const version = whole(header.version, 'version', 1);
    if (version > VERSION) {
      throw new LineFault(
        `starts a log of version ${version}, which is newer than the version ${VERSION} that this ` +
          'release reads. Update the debuggable package.',
      );
    }
    this.endTime = optional(header.endTime, 'endTime', milliseconds);
    const run: Run = { entries: new Map(), lastSequence: 0, lastOwner: 0 };
    this.#byId.set(text(header.run, 'run'), run);
    this.#all.push(run);
    this.#owners++;
  }

  addEntry(record: Fields): void {
    const run = this.#runOf(record);
    const entry = readEntry(record);
    if (entry.sequence <= run.lastSequence) {
      damaged(`sequence must rise, but ${entry.sequence} follows ${run.lastSequence}`);
    }
    this.#sequences += entry.sequence - run.lastSequence;
    this.#owners += Math.max(0, entry.owner.id - run.lastOwner);
    if (Math.max(this.#sequences, this.#owners) > Number.MAX_SAFE_INTEGER) {
      damaged('its sequence or owner id is too large');
    }
    run.lastSequence = entry.sequence;
    run.lastOwner = Math.max(run.lastOwner, entry.owner.id);
    run.entries.set(entry.sequence, entry);
  }

  addOutcome(record: Fields): void {
    const entry = this.#runOf(record).entries.get(whole(record.sequence, 'sequence', 1));
    const outcome = readOutcome(record);
    // The call began before the file did.
    if (entry === undefined) return;
    if (entry.kind !== 'call') damaged(`it is the outcome of entry ${entry.sequence}, which is not a call`);
    Object.assign(entry, { outcome });
  }

  /** All entries, run after run. The numbers of each run are moved past those of the runs before it. */
  join(): LogEntry[] {
    const joined: LogEntry[] = [];
    let sequences = 0;
    let owners = 0;
    for (const run of this.#all) {
      for (const entry of run.entries.values()) joined.push(shift(entry, sequences, owners));
      sequences += run.lastSequence;
      if (run.entries.size > 0) owners += run.lastOwner + 1;
    }
    return joined;
  }

  #runOf(record: Fields): Run {
    return this.#byId.get(text(record.run, 'run')) ?? damaged('no header before it has its run id');
  }
}
