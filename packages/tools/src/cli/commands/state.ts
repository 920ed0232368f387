import { formatSnapshot, type LogEntry, type Snapshot } from 'debuggable';
import { clip, formatCount, plural } from 'debuggable/internal/analysis';
import { isCut } from 'debuggable/internal/inspect';
import type { Answer, Line, Question } from '../answer.js';
import { literal } from '../entry-text.js';
import { matcherFor } from '../filter.js';
import { jsonOf } from '../json.js';
import { LIMITS } from '../limits.js';
import type { Reader } from '../reader.js';

interface Value {
  readonly owner: LogEntry['owner'];
  readonly name: string;
  readonly value: Snapshot;
  /** The entry that logged it, if it comes from a log. */
  readonly entry?: LogEntry;
}

const FROM_A_LOG =
  'These are the values that were last logged. A log may lack state that never changed, and still has owners that are gone.';

/** The owner that changed last comes first. */
function lastLogged(entries: readonly LogEntry[]): Value[] {
  const owners = new Map<number, { latest: number; sources: Map<string, LogEntry> }>();
  for (const entry of entries) {
    if (entry.kind !== 'state') continue;
    const owner = owners.get(entry.owner.id) ?? { latest: 0, sources: new Map() };
    owner.latest = entry.sequence;
    owner.sources.set(entry.name, entry);
    owners.set(entry.owner.id, owner);
  }
  return [...owners.values()]
    .sort((a, b) => b.latest - a.latest)
    .flatMap(({ sources }) => [...sources.values()])
    .flatMap((entry) =>
      entry.value ? { owner: entry.owner, name: entry.name, value: entry.value, entry } : [],
    );
}

async function current(reader: Reader): Promise<Value[]> {
  return (await reader.liveValues())
    .filter(({ unused }) => !unused)
    .sort((a, b) => b.lastChange - a.lastChange)
    .map(({ owner, ownerId, name, value }) => ({ owner: { name: owner, id: ownerId }, name, value }));
}

/** What the filter reads. It has no old value, so that only what is true now can match. */
function asEntry({ owner, name, value, entry }: Value): LogEntry {
  return {
    sequence: 0,
    time: 0,
    kind: 'state',
    role: entry?.role,
    location: entry?.location,
    owner,
    name,
    value,
    get message(): string {
      return `${name}: ${formatSnapshot(value)}`;
    },
  };
}

function linesOf(values: readonly Value[], room: number): Line[] {
  return values.flatMap(({ owner, name, value, entry }, index): Line[] => {
    const row: Line = [
      { text: `  ${clip(name, room)}: `, style: 'cyan' },
      { text: literal(value, room) },
      { text: entry ? `  #${entry.sequence}` : '', style: 'dim' },
    ];
    if (owner.id === values[index - 1]?.owner.id) return [row];
    return [
      [
        { text: clip(owner.name, room), style: 'bold' },
        { text: `#${owner.id}`, style: 'dim' },
      ],
      row,
    ];
  });
}

/** The page's values as they are now or, from a log, as they were last logged. */
export async function state(
  reader: Reader,
  { filter, limit, until, full, spell }: Question,
): Promise<Answer> {
  const matcher = matcherFor(filter);
  const isLive = reader.file === undefined && until === undefined;
  const all = isLive ? await current(reader) : lastLogged(await reader.entries(until));
  const matches = all.filter((value) => matcher.test(asEntry(value)));
  const shown = matches.slice(0, limit);
  const omitted = matches.length - shown.length;
  const notes: string[] = [];
  if (all.length === 0) notes.push(isLive ? 'The page has no tracked state.' : 'The log has no state.');
  else if (matches.length === 0) notes.push(`Nothing matches, of ${plural(all.length, 'value')}.`);
  if (omitted > 0) {
    notes.push(
      `These are ${formatCount(shown.length)} of ${plural(matches.length, 'value')}, from the owners that changed last. ` +
        `For the rest, narrow the filter or pass ${spell('limit', matches.length)}.`,
    );
  }
  if (!isLive) notes.push(FROM_A_LOG);
  if ((matches.length === 0 ? all : shown).some(({ value }) => isCut(value)))
    notes.push('Only a part of a large value is captured, and the filter reads only that part.');
  return {
    status: matches.length === 0 && matcher.isSet ? 1 : 0,
    lines: linesOf(shown, full ? LIMITS.fullText : LIMITS.valueText),
    notes: [...notes, ...matcher.caveats()],
    data: () => ({
      values: shown.map(({ owner, name, value, entry }) => {
        return { owner, name, value: jsonOf(value), sequence: entry?.sequence };
      }),
      omitted,
    }),
  };
}
