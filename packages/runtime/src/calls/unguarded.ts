import { endCall } from './calls.js';
import { clearCurrentFrame, guardWith, type Frame } from './frame.js';

/*
 * Some compilers give up on a component that has a `try` statement around an `await`, so an async function in
 * there gets none. If it throws, its frame is left as the running one. A microtask after each of its steps finds that.
 */

const resolved = /* @__PURE__ */ Promise.resolve();

function guard(frame: Frame): void {
  void resolved.then(() => {
    if (!frame.running) return;
    frame.end = 'threw-unseen';
    endCall(frame);
    clearCurrentFrame();
  });
}

export function unguarded(frame: Frame): Frame {
  guardWith(guard);
  frame.isUnguarded = true;
  guard(frame);
  return frame;
}

/** Ends a frame whose function returns `value`, and passes that on. */
export function endCallWith<T>(frame: Frame, value: T): T {
  frame.returns = value;
  return endCall(frame) as T;
}
