/** @Debuggable */
export class Empty {
  readonly version = 1;
  private helper() {}
}

/** @Debuggable */
export const limit = 10;

/** @Debuggable */
export function Label({ text }) {
  return <b>{text}</b>;
}

/* diagnostics
1:5 warning nothing-to-track: "Empty" has no state and no calls to log. Remove the marker, or move it to what changes.
7:5 warning nothing-to-track: "limit" has no state and no calls to log. Remove the marker, or move it to what changes.
10:5 warning nothing-to-track: "Label" has no state and no calls to log. Remove the marker, or move it to what changes.
*/
