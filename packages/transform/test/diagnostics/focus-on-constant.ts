import { useState } from 'react';

/** @Debuggable({ isSingleton: true }) */
export class Model {
  /** @FocusDebuggable */
  readonly limit = 10;
  /** @FocusDebuggable */
  readonly list = [];
}

/** @Debuggable */
export function useThing() {
  /** @FocusDebuggable */
  const fixed = 1;
  return useState(fixed);
}

/* diagnostics
5:7 warning focus-on-constant: @FocusDebuggable is on "limit", which can never change. Move the marker to a member that changes, or remove it.
13:7 warning focus-on-constant: @FocusDebuggable is on "fixed", which can never change. Move the marker to a member that changes, or remove it.
*/
