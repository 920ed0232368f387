import { inspect, isDeepStrictEqual, types } from 'node:util';
import { toValue, type LogEntry } from 'debuggable';
import { isPlainObject, type Outcome } from 'debuggable/internal/inspect';

/** Some fields of an entry. Values are given as JavaScript values, and objects may leave keys out. */
export interface PartialEntry {
  readonly kind?: LogEntry['kind'];
  readonly role?: LogEntry['role'];
  readonly owner?: string | RegExp | { readonly name?: string | RegExp; readonly id?: number };
  readonly name?: string | RegExp;
  readonly message?: string | RegExp;
  readonly parent?: number;
  /** Some entry that led to this one, through parents and causes, at any distance. */
  readonly causedBy?: EntryPattern;
  readonly value?: unknown;
  readonly previous?: unknown;
  readonly args?: readonly unknown[];
  readonly outcome?: { readonly status?: Outcome['status']; readonly value?: unknown };
  readonly ended?: LogEntry['ended'];
  readonly context?: unknown;
  readonly afterDispose?: boolean;
}

/** A whole message, a pattern for one, or some fields of an entry. */
export type EntryPattern = string | RegExp | PartialEntry;

/** Stands for a value that the entry does not have, which is not the same as a logged `undefined`. */
const NONE = Symbol('none');

type OwnField = Exclude<keyof PartialEntry, 'causedBy'>;

const FIELDS: Readonly<Record<OwnField, (entry: LogEntry) => unknown>> = {
  kind: ({ kind }) => kind,
  role: ({ role }) => role,
  owner: ({ owner }) => owner,
  name: ({ name }) => name,
  message: ({ message }) => message,
  parent: ({ parent }) => parent,
  value: ({ value }) => (value ? toValue(value) : NONE),
  previous: ({ previous }) => (previous ? toValue(previous) : NONE),
  args: ({ args }) => args?.map((arg) => toValue(arg)),
  outcome: ({ outcome }) => outcome && { ...outcome, value: outcome.value ? toValue(outcome.value) : NONE },
  ended: ({ ended }) => ended,
  context: ({ context }) => context,
  afterDispose: ({ afterDispose }) => afterDispose === true,
};

const ROLES = {
  input: true,
  effect: true,
  request: true,
  navigation: true,
  error: true,
  render: true,
} satisfies Record<NonNullable<LogEntry['role']>, true>;

const KEYS = [...Object.keys(FIELDS), 'causedBy'];

function isText(pattern: unknown): pattern is string | RegExp {
  return typeof pattern === 'string' || types.isRegExp(pattern);
}

export function show(value: unknown): string {
  return typeof value === 'string'
    ? JSON.stringify(value)
    : inspect(value, { depth: 6, breakLength: Infinity });
}

/** Refuses a pattern that could match nothing, since `.not` would then pass without a word. */
export function toPartialEntry(pattern: EntryPattern): PartialEntry {
  if (isText(pattern)) return { message: pattern };
  if (!isPlainObject(pattern as unknown)) {
    throw new TypeError(`Expected a message, a RegExp or a partial entry, but got ${show(pattern)}.`);
  }
  const unknown = Object.keys(pattern).find((key) => !KEYS.includes(key));
  if (unknown !== undefined)
    throw new TypeError(`Cannot match "${unknown}". A partial entry takes ${KEYS.join(', ')}.`);
  if (typeof pattern.role === 'string' && !Object.hasOwn(ROLES, pattern.role))
    throw new TypeError(
      `There is no role "${pattern.role}". The roles are ${Object.keys(ROLES).join(', ')}.`,
    );
  return {
    ...pattern,
    ...(isText(pattern.owner) && { owner: { name: pattern.owner } }),
    ...('causedBy' in pattern && { causedBy: toPartialEntry(pattern.causedBy!) }),
  };
}

function fits(actual: unknown, expected: unknown): boolean {
  if (actual === NONE) return false;
  const matcher = expected as { asymmetricMatch?(value: unknown): boolean } | null | undefined;
  if (typeof matcher?.asymmetricMatch === 'function') return matcher.asymmetricMatch(actual);
  // Unlike `test`, `search` keeps no position between calls.
  if (types.isRegExp(expected) && typeof actual === 'string') return actual.search(expected) >= 0;
  if (Array.isArray(expected)) {
    return (
      Array.isArray(actual) &&
      actual.length === expected.length &&
      expected.every((item, index) => fits(actual[index], item))
    );
  }
  if (!isPlainObject(expected)) return isDeepStrictEqual(actual, expected);
  if (typeof actual !== 'object' || actual === null) return false;
  return Object.entries(expected).every(([key, value]) => fits(Reflect.get(actual, key), value));
}

/** The fields in which an entry differs from a pattern, with what the entry has there. */
export type Comparison = (entry: LogEntry) => [field: string, actual: unknown][];

/** The sequences of all the entries that a match of the pattern has led to. */
function consequencesOf(pattern: EntryPattern, entries: readonly LogEntry[]): Set<number> {
  const compare = comparisonWith(toPartialEntry(pattern), entries);
  const [leading, led] = [new Set<number>(), new Set<number>()];
  for (const entry of entries) {
    const { sequence, parent, causes = [] } = entry;
    if ([parent, ...causes].some((link) => link !== undefined && leading.has(link))) led.add(sequence);
    if (led.has(sequence) || compare(entry).length === 0) leading.add(sequence);
  }
  return led;
}

/** Compares entries of the log `entries` with a pattern. */
export function comparisonWith({ causedBy, ...own }: PartialEntry, entries: readonly LogEntry[]): Comparison {
  const led = causedBy === undefined ? undefined : consequencesOf(causedBy, entries);
  return (entry) => {
    const differences = Object.entries(own).flatMap(([field, expected]): [string, unknown][] => {
      const actual = FIELDS[field as OwnField](entry);
      return fits(actual, expected) ? [] : [[field, actual === NONE ? undefined : actual]];
    });
    return led?.has(entry.sequence) === false ? [...differences, ['causedBy', undefined]] : differences;
  };
}
