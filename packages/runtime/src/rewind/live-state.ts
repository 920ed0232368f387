import type { Path } from '../capture/diff.js';
import type { Snapshot } from '../capture/snapshot.js';
import type { LogEntry } from '../log/entry.js';
import { openOwners, type Owner } from '../owners/owner.js';
import { slotsOf } from '../state/slot.js';
import { ABSENT, type Source } from '../state/source.js';
import { edit } from './edit.js';
import { captureLive, liveValue, type LiveValue } from './live-value.js';
import { NotRestorable } from './restorable.js';

export interface LiveSource {
  readonly name: string;
  readonly writable: boolean;
  /** Captures the value as it is now. */
  read(): Snapshot;
  /** The same, with a way past the capture limit. A source from a log file has none. */
  explore?(): LiveValue;
  /**
   * Sets the value, or the part of it at `path`. It is logged like any write. Throws if it cannot. It returns a
   * warning if the app may not notice.
   */
  write(path: Path, value: unknown): string | void;
}

export interface LiveOwner {
  readonly name: string;
  readonly id: number;
  /** It has had a call or a change. StrictMode's discarded twin has not. */
  readonly used: boolean;
  /** Rises with each change of its state, on the scale of sequences. It is 0 until the first. */
  lastChange(): number;
  /** All of its state is tracked by `auto`, and none because of a marker. */
  isAutomatic(): boolean;
  /** Computed when called, so that a list of many owners pays only for those on screen. */
  sources(): LiveSource[];
}

export function sourcesOf(owner: Owner): Source[] {
  return [...slotsOf(owner).values()].flatMap((slot) => slot.sources);
}

function liveSource(source: Source): LiveSource {
  const read = (): Snapshot => captureLive(() => source.capture(source.value, false));
  return {
    name: source.name,
    writable: source.writer !== undefined,
    read,
    explore: () => liveValue({ value: source.value, snapshot: read() }, source.place.owner.redaction),
    write: (path, value) => edit(source, path, value),
  };
}

/** A derived stream holds no value that could be read, so its latest event stands in for one. */
function lastEventOf(source: Source): LiveSource[] {
  const { name, lastEvent } = source;
  if (lastEvent === undefined) return [];
  const write = (): never => {
    throw new NotRestorable('it is read-only');
  };
  return [{ name, writable: false, read: () => source.lastEvent ?? lastEvent, write }];
}

/** A field may get its slot before those above it do. Sources from several files stay as they are. */
function inDeclaredOrder(sources: Source[]): Source[] {
  const file = sources[0]?.place.location?.file;
  if (file === undefined || sources.some(({ place }) => place.location?.file !== file)) return sources;
  return sources.sort((a, b) => a.place.location!.line - b.place.location!.line);
}

/** The viewer asks several times a second, for perhaps thousands of owners. */
const views = /* @__PURE__ */ new WeakMap<Owner, LiveOwner>();

/** Every owner that is being observed, oldest first. The result keeps none of them alive. */
export function liveOwners(): LiveOwner[] {
  return openOwners().map((owner) => {
    let view = views.get(owner);
    if (view?.used !== owner.used)
      views.set(owner, (view = liveOwner(owner.identity, owner.used, new WeakRef(owner))));
    return view;
  });
}

function lastChangeOf(owner: Owner | undefined): number {
  let last = 0;
  for (const slot of owner ? slotsOf(owner).values() : [])
    for (const { link, firstLink } of slot.sources) if (link > firstLink && link > last) last = link;
  return last;
}

function liveOwner(identity: LogEntry['owner'], used: boolean, ref: WeakRef<Owner>): LiveOwner {
  function sources(): Source[] {
    const owner = ref.deref();
    return owner ? sourcesOf(owner) : [];
  }
  return {
    ...identity,
    used,
    lastChange: () => lastChangeOf(ref.deref()),
    isAutomatic: () => sources().every(({ place }) => place.site.isChangeDriven),
    sources: () =>
      inDeclaredOrder(sources()).flatMap((source) =>
        source.value === ABSENT ? lastEventOf(source) : liveSource(source),
      ),
  };
}
