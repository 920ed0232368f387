import { LIMITS } from '../base/limits.js';
import { detachedPrefix } from './detach.js';
import type { Redaction } from './redact.js';
import { isSecretNumber } from './secrets/known.js';
import { maskText } from './secrets/text.js';
import { maskedNode, REDACTED, snapshotOf, type Snapshot, type TaggedNode } from './snapshot.js';

function falsy(value: Extract<TaggedNode, { type: 'falsy' }>['value']): Snapshot {
  return snapshotOf({ type: 'falsy', value });
}

const UNDEFINED = /* @__PURE__ */ falsy(undefined);
const NULL = /* @__PURE__ */ falsy(null);
const FALSE = /* @__PURE__ */ falsy(false);
const EMPTY = /* @__PURE__ */ falsy('');
const ZERO = /* @__PURE__ */ falsy(0);

/** How far past the cut a string is searched, so that a secret which starts just before it is recognised. */
const LOOKAHEAD = 200;

/** The start of a string that is too long to keep, and whether a secret in it has been replaced. */
function startOf(value: string, redaction: Redaction | undefined): { text: string; isMasked: boolean } {
  const text = detachedPrefix(value, LIMITS.stringLength);
  const searched = value.slice(0, LIMITS.stringLength + LOOKAHEAD);
  const masked = redaction && maskText(searched, redaction, searched.length < value.length, text.length);
  return { text: masked ?? text, isMasked: masked !== undefined };
}

function captureLongString(value: string, redaction: Redaction | undefined): Snapshot {
  const { text, isMasked } = startOf(value, redaction);
  return snapshotOf(isMasked ? maskedNode(text, value.length) : { type: 'text', text, length: value.length });
}

function captureString(value: string, redaction: Redaction | undefined): Snapshot {
  if (value.length > LIMITS.stringLength) return captureLongString(value, redaction);
  if (value === '') return EMPTY;
  const masked = redaction && maskText(value, redaction);
  return snapshotOf(masked === undefined ? value : maskedNode(masked));
}

function captureSymbol(value: symbol, redaction: Redaction | undefined): Snapshot {
  const text = value.toString();
  if ((value.description ?? '').length > LIMITS.stringLength)
    return snapshotOf({ type: 'opaque', text: `${startOf(text, redaction).text}…)` });
  const masked = redaction && maskText(text, redaction);
  return snapshotOf(
    masked === undefined ? { type: 'symbol', symbol: value } : { type: 'opaque', text: masked },
  );
}

/** The snapshot of something that is described in one line, and not copied. */
export function captureDescription(text: string, redaction: Redaction): Snapshot {
  const isLong = text.length > LIMITS.stringLength;
  const shown = isLong ? `${startOf(text, redaction).text}…` : (maskText(text, redaction) ?? text);
  return snapshotOf({ type: 'opaque', text: shown });
}

/** Without a `redaction`, the value is taken as it is. */
export function capturePrimitive(value: unknown, redaction?: Redaction): Snapshot {
  switch (typeof value) {
    case 'number':
      if (!value) return Object.is(value, 0) ? ZERO : falsy(value);
      return redaction !== undefined && isSecretNumber(value) ? REDACTED : snapshotOf(value);
    case 'string':
      return captureString(value, redaction);
    case 'boolean':
      return value ? snapshotOf(value) : FALSE;
    case 'bigint':
      return value ? snapshotOf(value) : falsy(value);
    case 'symbol':
      return captureSymbol(value, redaction);
    default:
      return value === null ? NULL : UNDEFINED;
  }
}
