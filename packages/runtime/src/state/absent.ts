/** Stands for a value that is not there: that of a plain subject, or of a key that an object lacks. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol('absent');
