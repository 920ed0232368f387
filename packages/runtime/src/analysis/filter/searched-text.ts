import { formatLiteral } from '../../capture/format.js';
import { secretsEdition } from '../../capture/secrets/known.js';
import type { Snapshot } from '../../capture/snapshot.js';
import type { LogEntry } from '../../log/entry.js';
import { TEXT_LIMITS } from '../limits.js';
import { formatLocation, formatPath } from '../text/format.js';
import { flagLabels } from '../text/labels.js';

interface Remembered {
  readonly outcome: LogEntry['outcome'];
  readonly texts: readonly string[];
}

let messages = /* @__PURE__ */ new WeakMap<LogEntry, string>();
let details = /* @__PURE__ */ new WeakMap<LogEntry, Remembered>();
let edition = 0;

/** A remembered text may hold what has since become known as a secret. */
function forgetIfStale(): void {
  if (edition !== secretsEdition)
    [messages, details, edition] = [new WeakMap(), new WeakMap(), secretsEdition];
}

/** Long messages are remembered, because `entry.message` formats the value again at each read. */
export function searchedMessage(entry: LogEntry): string {
  forgetIfStale();
  const known = messages.get(entry);
  if (known !== undefined) return known;
  const { message } = entry;
  if (message.length >= TEXT_LIMITS.cachedMessage) messages.set(entry, message);
  return message;
}

function whole(value: Snapshot): string {
  return formatLiteral(value, Infinity);
}

function textsOf(entry: LogEntry, message: string): string[] {
  const { name, value, previous, changes, args = [], outcome, diagram } = entry;
  const texts = flagLabels(entry).map(({ text }) => text);
  if (previous && !changes) texts.push(value ? `${whole(previous)} → ${whole(value)}` : whole(previous));
  for (const { path, before, after } of changes ?? []) {
    const sides = [before, after].flatMap((side) => (side ? whole(side) : []));
    texts.push(path.length > 0 ? `${name}${formatPath(path)}: ${sides.join(' → ')}` : sides.join(' → '));
  }
  // A message leaves out a request's body, the arguments of a call with a diagram, and the end of a long value.
  const isCut = message.length >= TEXT_LIMITS.messageText;
  if (value && (isCut || entry.kind === 'call')) texts.push(whole(value));
  if (isCut || diagram) texts.push(...args.map(whole));
  if (diagram) texts.push(diagram.source, ...diagram.parts.map((part) => whole(part.value)));
  if (outcome?.value) texts.push(whole(outcome.value));
  return texts;
}

/** What Details shows beyond the message: changes by path, the old value, a call's result and a request's bodies. */
export function searchedDetails(entry: LogEntry, message: string): readonly string[] {
  const known = details.get(entry);
  if (known !== undefined && known.outcome === entry.outcome) return known.texts;
  const texts = textsOf(entry, message);
  if (texts.some((text) => text.length >= TEXT_LIMITS.cachedMessage))
    details.set(entry, { outcome: entry.outcome, texts });
  return texts;
}

/** Nearly every word is part of some path, so places are searched only for a term that names a file. */
export function namesFile(term: string): boolean {
  return /\.(?:[cm]?[jt]sx?|vue|svelte)\b/.test(term);
}

/** Where an entry was made, and its stack. */
export function searchedPlaces({ location, stack }: LogEntry): string[] {
  return [location && formatLocation(location), stack].filter((text) => text !== undefined);
}
