import { findProblems, parseLog, serializeLog } from 'debuggable';
import { act } from 'react';
import { expect } from 'vitest';
import { log } from '../auto/support.ts';

/** The problems of the log so far. A saved file must show the same. */
export function problems(entries = log.entries) {
  const found = findProblems(entries);
  expect(findProblems(parseLog(serializeLog(entries)).entries)).toEqual(found);
  return found;
}

export const codes = () => problems().map(({ code }) => code);

export const pause = (milliseconds) => act(() => new Promise((resolve) => setTimeout(resolve, milliseconds)));

/** An async function whose calls the test answers, in any order. The log sees nothing of it. */
export function manualApi() {
  const calls = [];
  const api = (query, signal) =>
    new Promise((resolve, reject) => {
      calls.push({ query, resolve });
      signal?.addEventListener('abort', () => reject(signal.reason));
    });
  const answer = (query, value, which = 0) =>
    act(async () =>
      calls
        .filter((call) => call.query === query)
        .at(which)
        .resolve(value),
    );
  return { api, answer, calls };
}
