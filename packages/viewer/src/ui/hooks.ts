import type { LogEntry } from 'debuggable';
import { createContext, useContext, useEffect } from 'react';
import { useStore } from 'zustand';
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

/** Tells whether the app has been rewound to before an entry of the log on show. */
export function useIsUndone(): (entry: LogEntry) => boolean {
  const rewind = useRewind();
  const rewoundTo = (useIsLive() && rewind?.sequence) || Infinity;
  return (entry) => entry.sequence > rewoundTo && !entry.whileRewound;
}

/**
 * When a list unmounts its scroll position is lost, so the rows held for a reader are let go. This is a
 * hook of its own, since a lasting closure in the list would keep the first render's entries alive.
 */
export function useFollowOnUnmount(view: LogView): void {
  useEffect(() => () => view.setFollowing(true), [view]);
}
