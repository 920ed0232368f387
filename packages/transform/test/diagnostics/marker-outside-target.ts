export class Plain {
  /** @FocusDebuggable */
  focused = 0;
  /** @IgnoreDebuggable */
  ignored = 0;
}

/** @IgnoreDebuggable */
export function ignored() {}

/* diagnostics
2:7 warning marker-outside-target: @FocusDebuggable has no effect, since nothing around it is marked. Add @Debuggable to the class, store or component that holds it, or remove the marker.
4:7 warning marker-outside-target: @IgnoreDebuggable has no effect, since nothing around it is marked. Add @Debuggable to the class, store or component that holds it, or remove the marker.
8:5 warning marker-outside-target: @IgnoreDebuggable has no effect, since nothing around it is marked. Add @Debuggable to the class, store or component that holds it, or remove the marker.
*/
