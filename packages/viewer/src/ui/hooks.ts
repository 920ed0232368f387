import {
  createContext,
  useCallback,
  useContext,
  useEffect,
  useState,
  type Dispatch,
  type SetStateAction,
} from 'react';
import { useStore } from 'zustand';
import { LIMITS } from '../limits.js';
import type { LogFrame, LogView } from '../model/log-view.js';
import type { Rewind } from '../model/time-travel.js';
import type { ViewerModel, ViewerState } from '../model/viewer-model.js';

export const ModelContext = /* @__PURE__ */ createContext<ViewerModel | undefined>(undefined);

export function useModel(): ViewerModel {
  return useContext(ModelContext)!;
}

export function useViewer<T>(select: (state: ViewerState) => T): T {
  return useStore(useModel().store, select);
}

/** The log on show. */
export function useView(): LogView {
  return useViewer((state) => state.view);
}

export function useIsLive(): boolean {
  return useView() === useModel().live;
}

export function useFrame<T>(select: (frame: LogFrame) => T): T {
  return useStore(useView().store, select);
}

export function useRewind(): Rewind | undefined {
  return useStore(useModel().timeTravel.store, (state) => state.rewind);
}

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
  useEffect(() => {
    const timer = setInterval(() => document.hidden || refresh(), LIMITS.pollInterval);
    return () => clearInterval(timer);
  }, [refresh]);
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
