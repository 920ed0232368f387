import { capture } from '../../capture/capture.js';
import { formatSnapshot } from '../../capture/format.js';
import { isMarkedName } from '../../capture/redact.js';
import { conceal } from '../../capture/secrets/conceal.js';
import { learnSecret } from '../../capture/secrets/learn.js';
import { redactText } from '../../capture/secrets/text.js';
import { capturedNodeOf, REDACTED, type Snapshot } from '../../capture/snapshot.js';
import type { CallSite } from '../../log/call-site.js';
import { DefaultDebugLogger } from '../../log/switch.js';
import type { CallData } from '../../owners/call-data.js';
import type { Site } from '../../owners/sites.js';

/** A call's source with its secret literals replaced, and where each position of the original went. */
function mask(
  original: string,
  secrets: CallData['literals'],
): { source: string; moved: (position: number) => number } {
  const text = formatSnapshot(REDACTED);
  const lastFirst = secrets.toSorted((a, b) => b.start - a.start);
  return {
    source: lastFirst.reduce(
      (source, { start, end }) => source.slice(0, start) + text + source.slice(end),
      original,
    ),
    moved: (position) =>
      secrets.reduce(
        (sum, { start, end }) => (end <= position ? sum + text.length - (end - start) : sum),
        position,
      ),
  };
}

const WITHDRAWAL: Iterator<undefined> = {
  next: () => ({ done: false, value: undefined }),
  return: () => withdrawRecording({ done: true, value: undefined }),
};

/** The values of one evaluation of a rewritten call's arguments. */
export class Recording {
  readonly site: Site;
  readonly values: (Snapshot | undefined)[] = [];
  /** Which values are booleans. A comparison with a secret gives none of it away. */
  readonly booleans: boolean[] = [];
  readonly args: unknown[] = [];
  /** What the call returned, on its way back to the call site. */
  result: unknown;

  constructor(site: Site) {
    this.site = site;
  }

  /** A call site destructures its recording around the call, so `return` runs however the call ends. */
  [Symbol.iterator](): Iterator<undefined> {
    return WITHDRAWAL;
  }

  get call(): CallData {
    return this.site.data.call!;
  }

  /** Remembers the secret arguments, and the variables with secret names, before anything is made of the others. */
  #learnSecrets(isSecretArgument: (index: number) => boolean, hides: (name: string) => boolean): void {
    this.args.forEach((value, index) => isSecretArgument(index) && learnSecret(value));
    this.call.parts.forEach(({ leaf, names }, index) => {
      const value = this.values[index] && capturedNodeOf(this.values[index]);
      if (leaf && typeof value === 'string' && names.some(hides)) learnSecret(value);
    });
  }

  /** Applies redaction, with the help of the callee, which alone knows its secret parameters. */
  finish(isSecretArgument: (index: number) => boolean = () => false): CallSite {
    const { call } = this;
    const hides = (name: string): boolean => this.site.module.redaction.hides(name) || isMarkedName(name);
    const spreadFrom = call.spreadFrom ?? Infinity;
    /** Whether the argument written at `arg` may be the one that arrives at `index`. */
    const mayBe = (arg: number, index: number): boolean =>
      arg < spreadFrom ? arg === index : index >= spreadFrom;
    const intoSecret = (arg: number): boolean =>
      this.args.some((_, index) => mayBe(arg, index) && isSecretArgument(index));
    this.#learnSecrets(isSecretArgument, hides);
    const holdsSecret = (text: string): boolean => redactText(text, this.site.module.redaction) !== text;
    const secrets = call.literals.filter(
      ({ arg, names, start, end }) =>
        intoSecret(arg) || names.some(hides) || holdsSecret(call.source.slice(start, end)),
    );
    const { source, moved } = mask(call.source, secrets);
    const leaking = new Set<number>();
    const parts = call.parts.flatMap(({ start, end, offset, arg, names, under, leaf }, index) => {
      const value = this.values[index];
      if (value === undefined) return [];
      const secret = (intoSecret(arg) || names.some(hides)) && (leaf || !this.booleans[index]);
      if (secret && !this.booleans[index] && !under?.some((key) => this.site.module.redaction.hides(key)))
        leaking.add(arg);
      const text = source.slice(moved(start), moved(end));
      return [{ part: { offset: moved(offset), text, value: secret ? REDACTED : conceal(value) }, leaf }];
    });
    parts.sort((a, b) => a.part.offset - b.part.offset);
    // A variable that is secret in one place is secret in all.
    const hidden = new Set(parts.filter(({ part }) => part.value === REDACTED).map(({ part }) => part.text));
    for (const { part } of parts) if (hidden.has(part.text)) part.value = REDACTED;
    const leaves = parts.filter(({ leaf }) => leaf).map(({ part }) => part);
    return {
      diagram: { source, parts: parts.map(({ part }) => part) },
      leaves: leaves.filter((part, index) => leaves.findIndex((other) => other.text === part.text) === index),
      secretArguments: this.args.flatMap((value, index) =>
        typeof value !== 'boolean' && [...leaking].some((arg) => mayBe(arg, index)) ? index : [],
      ),
    };
  }
}

export function startRecording(site: Site): Recording {
  return new Recording(site);
}

let capturing = false;

/** Notes the value of the sub-expression `index`, and passes it on. */
export function recordPart<T>(recording: Recording, index: number, value: T): T {
  // A proxy's trap may itself make a rewritten call.
  if (capturing || !DefaultDebugLogger.enabled) return value;
  capturing = true;
  try {
    recording.values[index] = capture(value, recording.site.module.redaction);
    recording.booleans[index] = typeof value === 'boolean';
  } finally {
    capturing = false;
  }
  return value;
}

let offered: Recording | undefined;

/** Leaves the recording for the callee, and passes the arguments on. */
export function offerRecording(recording: Recording, ...args: unknown[]): unknown[] {
  for (const arg of args) recording.args.push(arg);
  offered = recording;
  return args;
}

/** The call is over. If its callee did not claim the recording, no later call may. */
export function withdrawRecording<T>(result: T): T {
  offered = undefined;
  return result;
}

/** Gives a callee the recording of its own call, if the call site was rewritten. */
export function claimCallSite(
  callee: Site,
  args: ArrayLike<unknown>,
  isSecretArgument: (index: number) => boolean,
): CallSite | 'constant' | undefined {
  const recording = offered;
  if (recording === undefined) return undefined;
  const { name } = recording.site;
  const isCallee =
    name === callee.name.slice(callee.name.lastIndexOf('.') + 1) ||
    (name === 'default' && callee.data.defaultExport);
  // An arrow function reports its parameters, so it may see fewer arguments, and defaults for missing ones.
  const hasSameArguments = recording.args.every(
    (arg, index) => arg === undefined || index >= args.length || Object.is(arg, args[index]),
  );
  if (!isCallee || !hasSameArguments) return undefined;
  offered = undefined;
  return recording.call.constant ? 'constant' : recording.finish(isSecretArgument);
}
