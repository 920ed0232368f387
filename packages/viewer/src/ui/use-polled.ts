import { useCallback, useEffect, useState, type Dispatch, type SetStateAction } from 'react';
import { poll } from './poll.js';

interface Reading<T> {
  readonly read: () => T;
  readonly value: T;
}

/** New even for the same value: React lets go of its previous render's entries only by rendering again. */
function reread<T>({ read }: Reading<T>): Reading<T> {
  return { read, value: read() };
}

/** Apart from `usePolled`, so that the timer's closure does not keep the first `read` alive. */
function useRefresh<T>(setReading: Dispatch<SetStateAction<Reading<T>>>): () => void {
  // In an updater, so that a `read` that throws reaches an error boundary and not the page.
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
