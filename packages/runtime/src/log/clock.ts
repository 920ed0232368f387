// Both clocks are taken at load, so that a test's fake ones neither reach the log nor count its reads.

/** Milliseconds with a fraction, for durations. It may stand still while the machine sleeps. */
export const preciseNow: () => number = /* @__PURE__ */ performance.now.bind(performance);

/** For how many milliseconds one reading of the time of day is extended by `preciseNow`. */
const READING_LIFETIME = 100;

/**
 * The time of day without `Date.now`. A new file is stamped with it, but is too slow to make for each entry.
 * `performance.timeOrigin` would not do, since a clock that is based on it falls behind with each sleep.
 */
function clockWithoutDate(): () => number {
  let readAt = -Infinity;
  let reading = 0;
  let latest = 0;
  return () => {
    const now = preciseNow();
    if (Math.abs(now - readAt) > READING_LIFETIME) {
      readAt = now;
      reading = typeof File === 'function' ? new File([], '').lastModified : performance.timeOrigin + now;
    }
    const time = Math.floor(reading + now - readAt);
    // Rounding can put a new reading a millisecond behind the one before it.
    return time === latest - 1 ? latest : (latest = time);
  };
}

/** `Date.now`, unless it has been replaced already: Next.js does that to report each call in a static page. */
function realClock(): () => number {
  const isNative = /^function now\(\) \{\s*\[native code\]/.test(Function.prototype.toString.call(Date.now));
  return isNative ? Date.now : clockWithoutDate();
}

/** Whole epoch milliseconds. */
export const epochNow: () => number = /* @__PURE__ */ realClock();
