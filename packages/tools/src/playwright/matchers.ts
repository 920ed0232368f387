import { setTimeout } from 'node:timers/promises';
import type { ExpectMatcherState, MatcherReturnType } from '@playwright/test';
import { findProblems, type LogEntry } from 'debuggable';
import { entryLine, nearestLines, problemLines } from './failure.js';
import { comparisonWith, show, toPartialEntry, type EntryPattern, type PartialEntry } from './pattern.js';
import { Recording, type DebugLog } from './recording.js';

export interface Options {
  /** Milliseconds to retry for. By default, the `expect` timeout of the Playwright config. */
  readonly timeout?: number;
}

const RETRY_MS = 50;
const NO_MARKED_CODE =
  'No page has run marked code. Check that the page has loaded, and that its build has the debuggable plugin enabled.';

/** The earliest entries that match the patterns in turn, for as many as do. */
function findInOrder(entries: readonly LogEntry[], patterns: readonly PartialEntry[]): LogEntry[] {
  const found: LogEntry[] = [];
  const comparisons = patterns.map((pattern) => comparisonWith(pattern, entries));
  for (const entry of entries) {
    const compare = comparisons[found.length];
    if (compare === undefined) break;
    if (compare(entry).length === 0) found.push(entry);
  }
  return found;
}

function explain(
  log: Recording,
  entries: readonly LogEntry[],
  found: readonly LogEntry[],
  expected: readonly EntryPattern[],
): string[] {
  const lines = found.length > 0 ? ['Found:', ...found.map(entryLine)] : [];
  const missing = expected[found.length];
  if (missing === undefined) return lines;
  if (entries.length === 0) return [log.text === '' ? NO_MARKED_CODE : 'The log is empty.'];
  if (expected.length > 1) lines.push(`Missing${found.length > 0 ? ' after that' : ''}: ${show(missing)}`);
  return [
    ...lines,
    `Nearest entries, of ${entries.length}:`,
    ...nearestLines(entries, toPartialEntry(missing)),
  ];
}

function assertRecording(name: string, log: DebugLog): asserts log is Recording {
  if (!(log instanceof Recording))
    throw new TypeError(`${name} takes the debugLog fixture: expect(debugLog).`);
}

async function retry(
  state: ExpectMatcherState,
  name: string,
  log: DebugLog,
  expected: readonly EntryPattern[],
  { timeout = state.timeout }: Options = {},
): Promise<MatcherReturnType> {
  assertRecording(name, log);
  const patterns = expected.map(toPartialEntry);
  // As everywhere in Playwright, a timeout of 0 is none.
  const deadline = performance.now() + (timeout || Infinity);
  for (;;) {
    const entries = await log.entries();
    const found = findInOrder(entries, patterns);
    const pass = found.length === patterns.length;
    if (pass !== state.isNot || log.ended || performance.now() >= deadline) {
      const message = (): string =>
        [
          `expect(debugLog)${state.isNot ? '.not' : ''}.${name}(expected) failed`,
          '',
          `Expected: ${state.isNot ? 'not ' : ''}${expected.map(show).join(', then ')}`,
          `Timeout: ${timeout}ms`,
          ...explain(log, entries, found, expected),
        ].join('\n');
      return { name, pass, message };
    }
    await setTimeout(RETRY_MS);
  }
}

export const matchers = {
  /** Waits for an entry that matches. */
  async toHaveLogged(
    this: ExpectMatcherState,
    log: DebugLog,
    expected: EntryPattern,
    options?: Options,
  ): Promise<MatcherReturnType> {
    return retry(this, 'toHaveLogged', log, [expected], options);
  },

  /** Waits for entries that match in this order. Others may lie between them. */
  async toHaveLoggedInOrder(
    this: ExpectMatcherState,
    log: DebugLog,
    expected: readonly EntryPattern[],
    options?: Options,
  ): Promise<MatcherReturnType> {
    if (!Array.isArray(expected) || expected.length === 0) {
      throw new TypeError(
        `toHaveLoggedInOrder takes an array of one or more entries, but got ${show(expected)}.`,
      );
    }
    return retry(this, 'toHaveLoggedInOrder', log, expected, options);
  },

  /** Checks the log so far with `findProblems`. Under `.not`, it waits for a problem. */
  async toHaveNoProblems(
    this: ExpectMatcherState,
    log: DebugLog,
    { timeout = this.timeout }: Options = {},
  ): Promise<MatcherReturnType> {
    const name = 'toHaveNoProblems';
    assertRecording(name, log);
    const title = `expect(debugLog)${this.isNot ? '.not' : ''}.${name}() failed`;
    const deadline = performance.now() + (timeout || Infinity);
    for (;;) {
      const entries = await log.entries();
      const problems = findProblems(entries);
      if (problems.length > 0)
        return { name, pass: false, message: () => [title, ...problemLines(entries, problems)].join('\n') };
      // A page that records nothing has no problems either, and that must not pass for a sound one.
      const isRecorded = log.text !== '';
      if (isRecorded && !this.isNot) return { name, pass: true, message: () => title };
      if (log.ended || performance.now() >= deadline) {
        const reason = isRecorded ? `No problem was found in ${entries.length} entries.` : NO_MARKED_CODE;
        return { name, pass: this.isNot, message: () => `${title}\n\nTimeout: ${timeout}ms\n${reason}` };
      }
      await setTimeout(RETRY_MS);
    }
  },
};
