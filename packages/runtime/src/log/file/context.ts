import { capture } from '../../capture/capture.js';
import { Redaction } from '../../capture/redact.js';
import type { Snapshot } from '../../capture/snapshot.js';
import { toValue } from '../../capture/to-value.js';

/** What each parsed context was made from. Capturing it again would lose its class names. */
const parsed = /* @__PURE__ */ new WeakMap<object, Snapshot>();
let redaction: Redaction | undefined;

/** A context is the app's own live value, so it has been neither copied nor redacted yet. */
export function captureContext(context: unknown): Snapshot {
  return parsed.get(context as object) ?? capture(context, (redaction ??= Redaction.of()));
}

export function reviveContext(snapshot: Snapshot): unknown {
  const context = toValue(snapshot);
  if (typeof context === 'object' && context !== null) parsed.set(context, snapshot);
  return context;
}
