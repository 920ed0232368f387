import type { Path } from '../capture/diff.js';
import type { Snapshot } from '../capture/snapshot.js';
import type { LogEntry } from '../entry.js';
import { openOwners, type Owner } from './owner.js';
import { recorder } from './publish.js';
import { NotRestorable, readStep, shallowCopy, writeStep } from './restorable.js';
import { slotsOf } from './slot.js';
import { ABSENT, type Source } from './source.js';

export interface LiveSource {
  readonly name: string;
  readonly writable: boolean;
  /** Captures the value as it is now. */
  read(): Snapshot;
  /** Sets the value, or writes a copy along `path`. It is logged like any write. Throws if it cannot. */
  write(path: Path, value: unknown): void;
}

export interface LiveOwner {
  readonly name: string;
  readonly id: number;
  /** It has had a call or a change. StrictMode's discarded twin has not. */
  readonly used: boolean;
  /** Computed when called, so that a list of many owners pays only for those on screen. */
  sources(): LiveSource[];
}

export function sourcesOf(owner: Owner): Source[] {
  return [...slotsOf(owner).values()].flatMap((slot) => slot.sources);
}

export function withValueAt(root: unknown, path: Path, value: unknown): unknown {
  const [step, ...rest] = path;
  if (step === undefined) return value;
  if (root instanceof Set) return new Set(withValueAt([...root], path, value) as unknown[]);
  const copy = shallowCopy(root);
  if (copy instanceof Map && !copy.has(step))
    throw new NotRestorable('only keys that are strings or numbers can be edited');
  writeStep(copy, step, withValueAt(readStep(copy, step), rest, value));
  return copy;
}

function liveSource(source: Source): LiveSource {
  return {
    name: source.name,
    writable: source.writer !== undefined,
    read(): Snapshot {
      const { busy } = recorder;
      recorder.busy = true;
      try {
        return source.capture(source.value, false);
      } finally {
        recorder.busy = busy;
      }
    },
    write(path, value): void {
      if (source.writer === undefined) throw new NotRestorable('it is read-only');
      source.writer.write(new Map([[source, withValueAt(source.value, path, value)]]));
    },
  };
}

/** Every owner that is being observed, oldest first. The result keeps none of them alive. */
export function liveOwners(): LiveOwner[] {
  return openOwners().map((owner) => liveOwner(owner.identity, owner.used, new WeakRef(owner)));
}

function liveOwner(identity: LogEntry['owner'], used: boolean, ref: WeakRef<Owner>): LiveOwner {
  return {
    ...identity,
    used,
    sources(): LiveSource[] {
      const owner = ref.deref();
      return owner
        ? sourcesOf(owner)
            .filter((source) => source.value !== ABSENT)
            .map(liveSource)
        : [];
    },
  };
}
