import { Debuggable, debuggable } from 'debuggable';

/** @Debuggable */
export interface Shape {}

// @Debuggable
console.log('a statement');

export const alias = Debuggable;
export const empty = debuggable();

/** @FocusDebuggable */
export class Model {
  value = 0; // @IgnoreDebuggable
  next = 0;
  run(/** @Debuggable */ parameter) {}
}

export const options = {
  /** @Debuggable */
  key: 0,
};

for (/** @Debuggable */ let index = 0; index < 1; index++);

/* diagnostics
3:5 error misplaced-marker: @Debuggable can mean nothing here. Put it directly above a class, member, function, variable or key.
6:4 error misplaced-marker: @Debuggable can mean nothing here. Put it directly above a class, member, function, variable or key.
9:22 error misplaced-marker: Debuggable can mean nothing here. Write it as a decorator, @Debuggable. For a value, use debuggable(value).
10:22 error misplaced-marker: debuggable() can mean nothing here. Pass it the value to track, as in debuggable(store).
12:5 error misplaced-marker: @FocusDebuggable can mean nothing here. Put it on the members to keep.
14:17 error misplaced-marker: @IgnoreDebuggable can mean nothing here. Put the comment above its target, not after it.
16:11 error misplaced-marker: @Debuggable can mean nothing here. Only @Redact applies to a parameter.
20:7 error misplaced-marker: @Debuggable can mean nothing here. Put it on the variable that holds the object. To log only this key, add @FocusDebuggable here.
24:10 error misplaced-marker: @Debuggable can mean nothing here. Declare the variable in a statement of its own.
*/
