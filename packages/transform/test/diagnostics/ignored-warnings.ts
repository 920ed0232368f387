// options: {"ignoreWarnings": ["no-disposal"]}
/** @Debuggable */
export class Leaky {
  value = 0;
}

/** @Debuggable */
export const limit = 10;

/* diagnostics
7:5 warning nothing-to-track: "limit" has no state and no calls to log. Remove the marker, or move it to what changes.
*/
