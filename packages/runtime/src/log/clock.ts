// Both clocks are taken at load, so that a test's fake ones neither reach the log nor count its reads.
export const epochNow: () => number = Date.now;
export const preciseNow: () => number = /* @__PURE__ */ performance.now.bind(performance);
