import { runningStretch } from './microtasks.js';

const answered = /* @__PURE__ */ new WeakMap<object, readonly number[] | undefined>();

/** What runs for this DOM event, or for any event of this target, answers the entry `sequence`. */
export function markAsReply(eventOrTarget: object, sequence: number | undefined): void {
  answered.set(eventOrTarget, sequence === undefined ? undefined : [sequence]);
}

/** The entries that code answers if it starts now with no caller, such as a request whose reply has arrived. */
export function replyNow(event: unknown): readonly number[] | undefined {
  const causes = runningStretch()?.causes;
  if (causes !== undefined || event === undefined) return causes;
  return answered.get(event as object) ?? answered.get((event as Event).target as object);
}
