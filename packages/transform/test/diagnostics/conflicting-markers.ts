import { Debuggable, FocusDebuggable, IgnoreDebuggable } from 'debuggable';

@Debuggable({ isSingleton: true })
export class Model {
  @FocusDebuggable @IgnoreDebuggable both = 0;
  /** @Debuggable @IgnoreDebuggable */
  run() {}
}

/* diagnostics
5:20 error conflicting-markers: @FocusDebuggable and @IgnoreDebuggable are on the same target. Remove one of them.
6:19 error conflicting-markers: @Debuggable and @IgnoreDebuggable are on the same target. Remove one of them.
*/
