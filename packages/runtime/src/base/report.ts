const reported = /* @__PURE__ */ new WeakSet<object>();

/** Tells the developer of a fault that the app must not feel, once for each culprit. */
export function reportOnce(culprit: object, message: string, error: unknown): void {
  try {
    // Running out of stack inside the tool is the app's recursion, which it is about to hear of itself.
    if (reported.has(culprit) || (error instanceof RangeError && /call stack/i.test(error.message))) return;
    reported.add(culprit);
    console.error(`[Debuggable] ${message}`, error);
  } catch {
    // No console, or no stack left to call it with.
  }
}

export function reportFailure(helper: object, error: unknown): void {
  reportOnce(helper, 'Tracking failed, so the log may be incomplete. The app goes on.', error);
}

/** Wraps a helper so that nothing it throws reaches the app. */
export function harmless<Args extends unknown[]>(helper: (...args: Args) => void): (...args: Args) => void {
  return (...args) => {
    try {
      helper(...args);
    } catch (error) {
      reportFailure(helper, error);
    }
  };
}

const noticed = /* @__PURE__ */ new Set<string>();

/** Tells the developer, once, of something that the log cannot follow, and what to do about it. */
export function notice(text: string): void {
  if (noticed.has(text)) return;
  noticed.add(text);
  console.warn(`[Debuggable] ${text}`);
}
