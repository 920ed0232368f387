import { harmless } from '../../base/report.js';
import { currentAnnouncement, type Announcement } from '../../calls/announcements.js';
import { causingFrame, isRecording, prepareToKeep } from '../../calls/cause.js';
import type { Frame } from '../../calls/frame.js';
import type { LogEntry } from '../../log/entry.js';
import type { Fiber } from './fibers.js';
import { runningWrite } from './store-changes.js';
import type { Root } from './devtools-hook.js';
import { isRendering } from './running.js';

/*
 * Whenever a component asks for a render, React adds it to a set for the update's lane, at once. So who asked is known
 * for a library's own state too, and for a transition that is committed long after.
 */

/** The first time that a component asked for a render in some lane. */
export interface Ask {
  readonly frame: Frame | undefined;
  /** If it has asked more than once, the frame of another of those times. If not, the same one. */
  otherFrame: Frame | undefined;
  readonly write: readonly LogEntry[];
  readonly announcement: Announcement | undefined;
  /** It came through a setter whose change is logged. */
  readonly isTracked: boolean;
  /** A logger asked. An entry for that render would make it ask again. */
  readonly isUnrecorded: boolean;
}

let isTracked = false;

/** Runs a setter of React's whose state is tracked. */
export function asTrackedUpdate<T>(send: () => T): T {
  const outer = isTracked;
  isTracked = true;
  try {
    return send();
  } finally {
    isTracked = outer;
  }
}

function override<Key extends 'add' | 'forEach'>(set: Set<Fiber>, key: Key, value: Set<Fiber>[Key]): void {
  Reflect.defineProperty(set, key, { value, writable: true, configurable: true });
}

/** The renders that the components of one root have asked for, and that have not been committed. */
export class Scheduled {
  readonly #root: Root;
  readonly #byLane = new Map<number, Map<Fiber, Ask>>();
  /** React is putting back the askers of a render that it has given up, which is no news. */
  #isRestoring = false;

  constructor(root: Root) {
    this.#root = root;
    const { memoizedUpdaters: rendering, pendingUpdatersLaneMap: sets = [] } = root;
    for (const [index, set] of sets.entries()) {
      override(set, 'add', (fiber) => {
        this.#note(fiber, 1 << index);
        return Set.prototype.add.call(set, fiber);
      });
    }
    if (rendering === undefined) return;
    override(rendering, 'forEach', (visit, self) => {
      this.#isRestoring = true;
      try {
        Set.prototype.forEach.call(rendering, visit, self);
      } finally {
        this.#isRestoring = false;
      }
    });
  }

  readonly #note = harmless((fiber: Fiber, lane: number) => {
    if (this.#isRestoring) return;
    let asks = this.#byLane.get(lane);
    if (asks === undefined) this.#byLane.set(lane, (asks = new Map()));
    // A store asks again at each later write, even at one that the component does not read.
    const earlier = asks.get(fiber);
    if (earlier !== undefined && (isTracked || !earlier.isTracked))
      return void (earlier.otherFrame = causingFrame());
    const isUnrecorded = !isRecording();
    const hasCause = !isUnrecorded && !isRendering();
    const frame = hasCause ? causingFrame() : undefined;
    prepareToKeep(frame);
    asks.set(fiber, {
      frame,
      otherFrame: earlier === undefined ? frame : earlier.frame,
      announcement: currentAnnouncement(),
      write: hasCause && !isTracked ? runningWrite() : [],
      isTracked,
      isUnrecorded,
    });
  });

  /** What a fiber has asked for, if the render that is under way answers it. React does not tell in which lane. */
  behindRenderOf(fiber: Fiber): Ask[] {
    const twins = [fiber, fiber.alternate].filter(
      (it): it is Fiber => it !== null && this.#root.memoizedUpdaters?.has(it) === true,
    );
    return [...this.#byLane.values()].flatMap((asks) => twins.flatMap((it) => asks.get(it) ?? []));
  }

  /** Takes what the commit that is under way answers. */
  take(): Map<Fiber, Ask> {
    let taken: Map<Fiber, Ask> | undefined;
    for (const [lane, asks] of this.#byLane) {
      if ((lane & this.#root.pendingLanes) !== 0) continue;
      this.#byLane.delete(lane);
      taken = taken === undefined ? asks : new Map([...asks, ...taken]);
    }
    return taken ?? new Map();
  }
}
