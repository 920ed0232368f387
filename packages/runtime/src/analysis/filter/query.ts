import { ROLES, type LogEntry } from '../../log/entry.js';
import { isError, isPending, KINDS } from '../entry-facts.js';
import { messageOf } from '../text/errors.js';
import { formatCount } from '../text/format.js';
import { regexFinder, textFinder, type Finder } from './finders.js';
import { isMuted, type Mute } from './mutes.js';
import { parseFilter, type Term } from './parse.js';
import { namesFile, searchedDetails, searchedMessage, searchedPlaces } from './searched-text.js';

export type Test = (entry: LogEntry) => boolean;

/** What the user has set. */
export interface Filter {
  readonly text: string;
  readonly hiddenKinds: readonly LogEntry['kind'][];
  /** Calls under which nothing changed are hidden. */
  readonly hidesIdle: boolean;
  readonly mutes: readonly Mute[];
}

/** A filter, ready to run. */
export interface Query {
  readonly filter: Filter;
  /** Undefined when every entry passes. */
  readonly test: Test | undefined;
  /** A running call may pass or fail once it has ended. */
  readonly readsOutcome: boolean;
  /** Whether a call is idle depends on other entries, so `test` leaves that to its caller. */
  readonly hidesIdle: boolean;
  /** The user is looking for something, and not just hiding noise. */
  readonly isSearch: boolean;
  /** What to highlight in each column. */
  readonly inOwner: readonly Finder[];
  readonly inMessage: readonly Finder[];
  /** Why a term was left out. */
  readonly problem: string | undefined;
  /** Why matches may be missing, from the entries tested so far. */
  caveat(): string | undefined;
}

export const NO_FILTER: Filter = { text: '', hiddenKinds: [], hidesIdle: false, mutes: [] };

const STATES: Readonly<Record<string, Test>> = { error: isError, pending: isPending };

/** A prefix is enough, so that there is no complaint while the word is being typed. */
function choose({ type, value }: Term, choices: readonly string[]): string {
  const choice = choices.find((it) => it.startsWith(value.toLowerCase()));
  if (choice !== undefined) return choice;
  throw new Error(`Unknown filter ${type}:${value}. Use ${choices.map((it) => `${type}:${it}`).join(', ')}.`);
}

function compileTerm(
  term: Term,
  onCut: (searched: number) => void,
): { test: Test; inOwner?: Finder; inMessage?: Finder } {
  if (term.type === 'is') return { test: STATES[choose(term, Object.keys(STATES))]! };
  if (term.type === 'kind') {
    const kind = choose(term, KINDS);
    return { test: (entry) => entry.kind === kind };
  }
  if (term.type === 'role') {
    choose(term, ROLES);
    const prefix = term.value.toLowerCase();
    // `role:re` is on its way to either `request` or `render`.
    return { test: (entry) => entry.role?.startsWith(prefix) === true };
  }
  if (term.type === 'owner') {
    const [, name = term.value, id] = /^(.*)#(\d+)$/.exec(term.value) ?? [];
    const inOwner = textFinder(name);
    return {
      inOwner,
      test: ({ owner }) => (id === undefined || owner.id === Number(id)) && inOwner.test(owner.name),
    };
  }
  const finder = term.type === 'regex' ? regexFinder(term.value, onCut) : textFinder(term.value);
  if (term.type === 'name') return { inMessage: finder, test: (entry) => finder.test(entry.name) };
  const searchesPlaces = namesFile(term.value);
  const isIn = (text: string): boolean => finder.test(text);
  function test(entry: LogEntry): boolean {
    if (isIn(entry.owner.name)) return true;
    const message = searchedMessage(entry);
    return (
      isIn(message) ||
      searchedDetails(entry, message).some(isIn) ||
      (searchesPlaces && searchedPlaces(entry).some(isIn))
    );
  }
  return { inOwner: finder, inMessage: finder, test };
}

export function compileQuery(filter: Filter): Query {
  const { text, hiddenKinds, hidesIdle, mutes } = filter;
  const tests: Test[] = [];
  const inOwner: Finder[] = [];
  const inMessage: Finder[] = [];
  let problem: string | undefined;
  let searched = Infinity;
  if (hiddenKinds.length > 0) tests.push((entry) => !hiddenKinds.includes(entry.kind));
  if (mutes.length > 0) tests.push((entry) => !isMuted(mutes, entry));

  // Terms that need no message go first, and spare most entries their formatting.
  const readsMessage = (term: Term): number => Number(term.type === 'text' || term.type === 'regex');
  const terms = parseFilter(text).sort((a, b) => readsMessage(a) - readsMessage(b));
  for (const term of terms) {
    try {
      const compiled = compileTerm(term, (length) => (searched = Math.min(searched, length)));
      tests.push(term.negated ? (entry) => !compiled.test(entry) : compiled.test);
      if (compiled.inOwner && !term.negated) inOwner.push(compiled.inOwner);
      if (compiled.inMessage && !term.negated) inMessage.push(compiled.inMessage);
    } catch (error) {
      problem ??= messageOf(error);
    }
  }

  function test(entry: LogEntry): boolean {
    try {
      for (const passes of tests) if (!passes(entry)) return false;
      return true;
    } catch {
      // An entry that the app made itself may lack a field that the filter reads.
      return false;
    }
  }

  function caveat(): string | undefined {
    if (searched === Infinity) return undefined;
    return `The pattern searched only the first ${formatCount(searched)} characters of longer messages. Plain text searches all.`;
  }

  return {
    filter,
    test: tests.length > 0 || hidesIdle ? test : undefined,
    readsOutcome: hidesIdle || terms.some((term) => term.type === 'is' || readsMessage(term)),
    hidesIdle,
    isSearch: terms.some((term) => !term.negated),
    inOwner,
    inMessage,
    problem,
    caveat,
  };
}
