// The log file format, as docs/log-format.md describes it. Files outlive releases, so nothing here may
// change its meaning, and no type here may refer to the in-memory form of entries and snapshots.

export const FORMAT = 'debuggable-log';
export const VERSION = 1;

export const FILE_LIMITS = {
  bytes: 268_435_456,
  /** Collections around a collection. */
  depth: 200,
  /** Handles around a value. */
  handles: 400,
  /** Brackets around a point of a line: three for each collection, one for each handle, and the record's. */
  brackets: 1024,
  /** Converting a BigInt takes more than linear time. */
  bigintDigits: 100_000,
  /** The range of a Date, in milliseconds. */
  time: 8.64e15,
} as const;

export interface WireSymbol {
  type: 'symbol';
  description?: string;
  scope?: 'registry' | 'well-known';
}

interface WireCollection {
  class?: string;
  /** Only when the original had more items than are listed. */
  size?: number;
}

export type WireValue =
  | null
  | boolean
  | number
  | string
  | WireValue[]
  | WireSymbol
  | { type: 'undefined' | 'redacted' | 'getter' | 'cut' | 'hole' | 'unreadable' }
  | { type: 'number' | 'bigint'; text: string }
  | { type: 'string'; text: string; length: number }
  | { type: 'date'; time: number | null }
  | { type: 'regexp'; source: string; flags: string }
  | { type: 'function'; name: string }
  | { type: 'opaque'; text: string }
  | { type: 'handle'; value: WireValue }
  | { type: 'circular'; up: number }
  | (WireCollection & { type: 'array' | 'set' | 'binary'; items: WireValue[] })
  | (WireCollection & { type: 'object' | 'error' | 'map'; entries: [WireValue, WireValue][] });

export interface HeaderRecord {
  format: typeof FORMAT;
  version: typeof VERSION;
  run: string;
  /** On the header of an empty last run: when the recording ended. */
  endTime?: number;
}

export interface EntryRecord {
  type: 'entry';
  run: string;
  sequence: number;
  time: number;
  kind: 'state' | 'event' | 'call';
  owner: { name: string; id: number };
  name: string;
  message: string;
  parent?: number;
  causes?: number[];
  role?: string;
  foundLate?: true;
  argsLate?: true;
  startOrder?: number;
  afterWait?: true;
  value?: WireValue;
  previous?: WireValue;
  changes?: { path: WireValue[]; before?: WireValue; after?: WireValue }[];
  changesCut?: true;
  args?: WireValue[];
  ended?: 'errored' | 'completed';
  location?: { file: string; line: number; column: number };
  stack?: string;
  diagram?: { source: string; parts: { offset: number; text: string; value: WireValue }[] };
  context?: WireValue;
  afterDispose?: true;
  whileRewound?: true;
}

export interface OutcomeRecord {
  type: 'outcome';
  run: string;
  sequence: number;
  status: 'returned' | 'threw' | 'deferred';
  duration: number;
  value?: WireValue;
}

/** How many collections and handles are around a value. */
export interface Nesting {
  readonly depth: number;
  readonly handles: number;
}

export const OUTERMOST: Nesting = { depth: 0, handles: 0 };
