import type { Node } from 'oxc-parser';
import type { Context } from './context.js';

/** Applies Focus and Ignore to the members of one class, object or component. */
export class Selection {
  /** Only members with a marker of their own are tracked. */
  readonly isFocused: boolean;
  readonly #context: Context;

  /** `isAnnotated` is false for a class of which only some members are annotated. */
  constructor(context: Context, members: readonly Node[], isAnnotated = true) {
    this.#context = context;
    const marks = members.map((member) => context.annotations.on(member));
    this.isFocused = !isAnnotated || marks.some((it) => it.FocusDebuggable);
    for (const { FocusDebuggable: focus, IgnoreDebuggable: ignore } of isAnnotated ? marks : []) {
      for (const marker of [focus, ignore]) if (marker) context.heeded.add(marker);
    }
  }

  /** `byDefault`: whether such a member is tracked when it has no marker. */
  includes(member: Node, byDefault = true): boolean {
    const marks = this.#context.annotations.on(member);
    if (marks.IgnoreDebuggable) return false;
    const isChosen =
      marks.Debuggable !== undefined ||
      (marks.FocusDebuggable !== undefined && this.#context.heeded.has(marks.FocusDebuggable));
    return isChosen || (byDefault && !this.isFocused);
  }
}
