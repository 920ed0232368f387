import { standIn } from '../../base/stand-in.js';
import { announcing, type Announcement } from '../../calls/announcements.js';
import { currentFrame, type Frame } from '../../calls/frame.js';
import { runUnder } from '../../calls/open-calls.js';
import { answering } from '../../calls/subscribers.js';
import { addListener } from '../../log/switch.js';

interface Action {
  readonly frame: Frame | undefined;
  readonly parent: number | undefined;
  readonly changes: Announcement;
}

function answer(changes: Announcement, tell: () => unknown): unknown {
  return answering(
    changes.map(({ sequence }) => sequence),
    tell,
  );
}

/**
 * The actions whose subscribers Toolkit has put off to the next frame, as it does for those of RTK Query. The
 * subscribers then run under the latest, provided that all of those actions come from one call.
 */
export class Batch {
  #latest: Action | undefined;
  #isMixed = false;
  #isTold = false;
  /** What the action that is being reduced has changed so far. */
  #reducing: Announcement | undefined;

  /** Runs the reducer, under the action's own call. */
  reduce(proceed: () => unknown): void {
    const frame = currentFrame();
    const { sequence, parent } = frame?.entry ?? {};
    const changes: Announcement[number][] = [];
    if (this.#isTold) [this.#latest, this.#isMixed, this.#isTold] = [undefined, false, false];
    const stop = addListener((entry) => {
      if (entry.kind === 'state' && sequence !== undefined && entry.parent === sequence)
        changes.push({ name: entry.name, sequence: entry.sequence });
    });
    const outer = this.#reducing;
    this.#reducing = changes;
    try {
      proceed();
    } finally {
      this.#reducing = outer;
      stop();
    }
    // Subscribers that were told at once have nothing more to hear.
    if (this.#isTold || changes.length === 0) return;
    if (this.#latest !== undefined) this.#isMixed ||= parent === undefined || parent !== this.#latest.parent;
    this.#latest = { frame, parent, changes };
  }

  /** A stand-in for a subscriber. */
  follow(listener: object): object {
    return standIn(listener, (proceed) => {
      this.#isTold = true;
      const latest = this.#latest;
      if (this.#reducing !== undefined) return void answer(this.#reducing, proceed);
      if (latest === undefined) return;
      if (this.#isMixed) announcing([], proceed);
      else announcing(latest.changes, () => runUnder(latest.frame, () => answer(latest.changes, proceed)));
    });
  }
}
