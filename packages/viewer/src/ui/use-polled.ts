import { useCallback, useEffect, useState, type Dispatch, type SetStateAction } from 'react';
import { poll } from './poll.js';

interface Reading<T> {
  readonly read: () => T;
  readonly value: T;
}

/** Gives a new reading even for the same value, since React holds a render's entries until it renders again. */
function reread<T>({ read }: Reading<T>): Reading<T> {
  return { read, value: read() };
}

/** This is a hook of its own, so that the timer's closure does not keep the first `read` alive. */
function useRefresh<T>(setReading: Dispatch<SetStateAction<Reading<T>>>): () => void {
  // The reading is taken in an updater, so that an exception reaches an error boundary and not the page.
  const refresh = useCallback(() => setReading(reread), [setReading]);
  useEffect(() => poll(refresh), [refresh]);
  return refresh;
}

/** The result of `read`, taken again a few times a second, when `read` changes, and on request. */
export function usePolled<T>(read: () => T): [value: T, refresh: () => void] {
  const [reading, setReading] = useState<Reading<T>>(() => ({ read, value: read() }));
  const refresh = useRefresh(setReading);
  if (reading.read === read) return [reading.value, refresh];
  const value = read();
  setReading({ read, value });
  return [value, refresh];
}
