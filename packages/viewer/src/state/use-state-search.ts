import type { LiveOwner } from 'debuggable/internal/inspect';
import { useEffect, useRef, useState } from 'react';
import { LIMITS } from '../limits.js';
import { searchState, type SearchResult } from './search.js';

/** Searches in slices of time, and again after each result, until the returned function is called. */
function keepSearching(
  owners: () => readonly LiveOwner[],
  text: string,
  onResult: (result: SearchResult) => void,
): () => void {
  let pass: Generator<void, SearchResult> | undefined;
  let spent = 0;
  let timer = setTimeout(slice);

  function slice(): void {
    pass ??= searchState(owners(), text);
    const start = performance.now();
    let step = pass.next();
    while (!step.done && performance.now() - start < LIMITS.filterSlice) step = pass.next();
    spent += performance.now() - start;
    timer = setTimeout(slice, step.done ? Math.max(LIMITS.pollInterval, spent * LIMITS.searchRest) : 0);
    if (!step.done) return;
    pass = undefined;
    spent = 0;
    onResult(step.value);
  }

  return () => clearTimeout(timer);
}

/** Where `text` is in the owners' values. Until a new text has been searched, this is the result for the last. */
export function useStateSearch(owners: readonly LiveOwner[], text: string): SearchResult | undefined {
  const [result, setResult] = useState<SearchResult>();
  // A change of owners does not restart the search, or in a busy app it would never end.
  const latest = useRef(owners);
  useEffect(() => {
    latest.current = owners;
  }, [owners]);
  useEffect(() => (text === '' ? undefined : keepSearching(() => latest.current, text, setResult)), [text]);
  if (text === '' && result !== undefined) setResult(undefined);
  return result;
}
