import type { Query } from 'debuggable/internal/analysis';
import { LIMITS } from '../limits.js';
import type { LogFrame, LogView } from '../model/log-view.js';
import { lanesOf, type Lane } from './lanes.js';

/** What the timeline draws at one moment. */
export interface Picture {
  readonly lanes: readonly Lane[];
  readonly query: Query;
  readonly clears: number;
  /** Older entries were left out. */
  readonly omitted: boolean;
}

/** Returns a function that gives the log's current picture, and does no work while the log stands still. */
export function pictureReader(view: LogView, query: Query): () => Picture {
  let last: { frame: LogFrame; picture: Picture } | undefined;
  return () => {
    const frame = view.store.getState();
    if (last?.frame === frame) return last.picture;
    const { matches, window } = frame;
    const omitted = matches.count > LIMITS.timelineEntries;
    last = { frame, picture: { lanes: lanesOf(matches, window), query, clears: window.clears, omitted } };
    return last.picture;
  };
}
