import { preciseNow } from '../log/clock.js';
import type { Frame } from './frame.js';

/*
 * A library that is not instrumented may wait a few microtasks before it acts, as an HTTP client does before it
 * sends. Microtasks run in order, so all that a stretch of code queues lies between a mark queued at its start and
 * one queued at its end. If each mark queues itself again, the same holds for the microtasks that those queue.
 */

/** Rounds of microtasks that are followed. */
const ROUNDS = 20;
/** Stretches that are followed in each period of milliseconds, so that a loop of `await`s is not slowed down. */
const BUDGET = 200;
const PERIOD = 50;
/** Over the budget, the clock is read once in this many times. */
const CLOCK_STRIDE = 16;

const resolved = /* @__PURE__ */ Promise.resolve();
let isFollowing = false;
let spent = 0;
let periodStart = 0;
let running: Stretch | undefined;

/** A run of synchronous code, whose microtasks are known to come from it. */
export class Stretch {
  readonly frame: Frame | undefined;
  /** The entries that the code is answering. */
  readonly causes: readonly number[] | undefined;
  #rounds = ROUNDS;
  #hasEnded = false;
  #outer: Stretch | undefined;

  constructor(frame: Frame | undefined, causes: readonly number[] | undefined) {
    this.frame = frame;
    this.causes = causes;
    void resolved.then(this.#enter);
  }

  /** Must come before any microtask runs. Otherwise the stretch is not followed. */
  end(): void {
    if (this.#rounds < ROUNDS) return;
    this.#hasEnded = true;
    void resolved.then(this.#leave);
  }

  readonly #enter = (): void => {
    this.#rounds--;
    if (!this.#hasEnded) return;
    this.#outer = running;
    // oxlint-disable-next-line typescript/no-this-alias
    running = this;
    if (this.#rounds > 0) void resolved.then(this.#enter);
  };

  readonly #leave = (): void => {
    running = this.#outer;
    if (this.#rounds > 0) void resolved.then(this.#leave);
  };
}

export function startFollowingMicrotasks(): void {
  isFollowing = true;
}

function isWithinBudget(): boolean {
  if (++spent <= BUDGET) return true;
  if ((spent - BUDGET) % CLOCK_STRIDE !== 1) return false;
  const now = preciseNow();
  if (now - periodStart < PERIOD) return false;
  periodStart = now;
  spent = 0;
  return true;
}

/** Follows the microtasks that a running frame queues, until it next pauses or ends. */
export function follow(frame: Frame): void {
  if (isFollowing && frame.stretch === undefined && isWithinBudget())
    frame.stretch = new Stretch(frame, frame.causes);
}

/** The stretch that the running microtask comes from. */
export function runningStretch(): Stretch | undefined {
  return running;
}
