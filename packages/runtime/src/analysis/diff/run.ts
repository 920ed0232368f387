import { isCut, isComposite, nodeOf, type Snapshot } from '../../capture/snapshot.js';
import { formatSnapshot } from '../../capture/format.js';
import type { LogEntry } from '../../log/entry.js';
import type { ParsedLog } from '../../log/file/parse.js';
import { indexOfSequence } from '../sequences.js';
import { itemsOf, memberAt } from '../values.js';
import { BLANK, likenessOf, textOf, type Likeness } from './likeness.js';
import { Masker, type Span } from './volatile.js';

/** An entry, with what is needed to find the same entry in another run. */
export interface Moment {
  readonly entry: LogEntry;
  readonly index: number;
  /** What it is a call or a write of. Instances of one owner share this. */
  readonly subject: string;
  /** The value of a write or an event, or the arguments of a call. */
  readonly likeness: Likeness;
  /** The changes of a value that was too large to be logged whole. */
  readonly changes: Likeness | undefined;
  readonly outcome: Likeness | undefined;
  readonly parent: Moment | undefined;
  /** What it follows most directly: the reply that it answers, the call around it, or its latest cause. */
  readonly trigger: Moment | undefined;
  /** The input that it leads back to. */
  step: Moment | undefined;
  /** For an input: its text, and how many with that text came before it. */
  stepName: string;
  /** Names the pieces of work that it comes from: an input, a reply, or a call that has waited. */
  origins: readonly string[];
  /** Names the same without arguments, so that every tick of one timer has the same thread. */
  thread: string;
  /** It follows a wait, so its place among the other entries may be chance. */
  isLate: boolean;
  /** It is a component's state, which is logged at a commit. Two writes that share a commit make one entry. */
  isCommitted: boolean;
  /** For a call: the first request that was made beneath it. */
  request: Moment | undefined;
  /** For a request: the body of its reply. */
  body: Moment | undefined;
  /** When the next page load began, if one took the place of this entry's. */
  readonly reloadTime: number | undefined;
  /** The same entry in the other run. */
  partner: Moment | undefined;
}

export interface Run extends Span {
  readonly moments: readonly Moment[];
  /** The inputs that are steps of the user's. */
  readonly steps: readonly Moment[];
  /** When the recording ended, if the file says so. */
  readonly endTime: number | undefined;
}

/** Events that the browser sends as often, and when, it sees fit. */
const UNSTEADY_INPUT = /^(?:scroll|resize|animation|transition|selectionchange)/;
/** Milliseconds after its call's start from which an entry has waited, where the log does not say so itself. */
const WAIT = 20;
/** Times are rounded down to whole milliseconds, and are on another clock than durations. */
export const ROUNDING = 2;
/** Origins that an entry keeps, and calls above a request that know of it. */
const ORIGINS = 8;
const CALLS_ABOVE = 8;
const NONE: readonly never[] = [];

export function isStep({ role, name }: LogEntry): boolean {
  return role === 'input' && !UNSTEADY_INPUT.test(name);
}

function changesLikeness({ value, changes, name }: LogEntry, masker: Masker): Likeness | undefined {
  if (value === undefined || changes === undefined || !isCut(value)) return undefined;
  const texts = changes.map(({ path, after }) => {
    const key = String(path.at(-1) ?? name);
    return `${masker.text(path.join('.'))}=${after ? textOf(after, key, masker) : ''}`;
  });
  return likenessOf(texts.join(), masker);
}

function ownLikeness(entry: LogEntry, masker: Masker): Likeness {
  const { role, name, args = [], value, ended = '' } = entry;
  // What a commit holds depends on what else was waiting to be rendered.
  if (role === 'render' || role === 'effect') return BLANK;
  const texts = args.map((arg) => textOf(arg, '', masker));
  return likenessOf(`${ended}(${texts.join()})${value ? textOf(value, name, masker) : ''}`, masker);
}

/** The names of the state for which a commit rendered some component. */
function committedNames(render: Snapshot | undefined): string[] {
  const node = render && nodeOf(render);
  const components = node !== undefined && isComposite(node) ? node.values : [];
  return components
    .flatMap((component) => itemsOf(memberAt(component, ['why'])) ?? [])
    .flatMap((reason) => /^state (.+)/.exec(formatSnapshot(reason))?.[1] ?? []);
}

class RunReader {
  readonly moments: Moment[] = [];
  readonly steps: Moment[] = [];
  readonly #sequences: number[] = [];
  readonly #stepCounts = new Map<string, number>();
  /** Subjects repeat, so each is masked, and held in memory, only once. */
  readonly #subjects = new Map<string, string>();
  readonly #masker: Masker;
  readonly #isAuto: boolean;

  constructor(masker: Masker, isAuto: boolean) {
    this.#isAuto = isAuto;
    this.#masker = masker;
  }

  add(entry: LogEntry, reloadTime: number | undefined): void {
    const masker = this.#masker;
    const { outcome } = entry;
    const parent = entry.parent === undefined ? undefined : this.#at(entry.parent);
    const causes = entry.causes?.map((cause) => this.#at(cause)).filter((it) => it !== undefined) ?? NONE;
    const isBody = parent?.entry.role === 'request' && entry.kind === 'event';
    const request = isBody ? parent : causes.findLast((cause) => cause.entry.role === 'request');
    const moment: Moment = {
      entry,
      index: this.moments.length,
      subject: isBody ? `body of ${parent.subject}${parent.likeness.text}` : this.#subjectOf(entry),
      likeness: ownLikeness(entry, masker),
      changes: changesLikeness(entry, masker),
      outcome:
        outcome &&
        likenessOf(outcome.status + (outcome.value ? textOf(outcome.value, '', masker) : ''), masker),
      parent,
      trigger: request?.body ?? request ?? parent ?? causes.at(-1),
      step: (parent ?? causes.at(-1))?.step,
      stepName: '',
      origins: NONE,
      thread: '',
      isLate: false,
      isCommitted: false,
      request: undefined,
      body: undefined,
      reloadTime,
      partner: undefined,
    };
    if (isBody) parent.body = moment;
    if (entry.role === 'request')
      for (let call = parent, up = 0; call && up < CALLS_ABOVE; call = call.parent, up++)
        call.request ??= moment;
    if (entry.role === 'render') {
      const names = committedNames(entry.value);
      for (const cause of causes)
        cause.isCommitted ||= cause.entry.name === 'state' || names.includes(cause.entry.name);
    }
    this.#trace(moment, causes, request);
    this.moments.push(moment);
    this.#sequences.push(entry.sequence);
  }

  #at(sequence: number): Moment | undefined {
    const index = indexOfSequence(this.#sequences.length, sequence, (at) => this.#sequences[at]!);
    return this.#sequences[index] === sequence ? this.moments[index] : undefined;
  }

  #subjectOf({ kind, role, owner, name }: LogEntry): string {
    const text = `${kind} ${role} ${owner.name} ${name}`;
    if (!this.#subjects.has(text)) this.#subjects.set(text, this.#masker.name(text));
    return this.#subjects.get(text)!;
  }

  #trace(moment: Moment, causes: readonly Moment[], request: Moment | undefined): void {
    const { entry, parent } = moment;
    const comesFrom = ({ subject, likeness }: Moment, step = ''): void => {
      moment.origins = [subject + likeness.text + step];
      moment.thread = subject + step;
    };
    if (isStep(entry)) {
      const text = moment.subject + moment.likeness.text;
      const count = this.#stepCounts.get(text) ?? 0;
      this.#stepCounts.set(text, count + 1);
      moment.step = moment;
      moment.thread = moment.stepName = `${text} ${count}`;
      moment.origins = [moment.stepName];
      this.steps.push(moment);
    } else if (request !== undefined) {
      comesFrom(request);
      moment.thread = moment.origins[0]!;
      moment.isLate = true;
    } else if (entry.afterWait || (parent !== undefined && seemsLate(entry, parent))) {
      comesFrom(parent ?? moment, moment.step?.stepName);
      moment.isLate = true;
    } else if (parent !== undefined || causes.length > 0) {
      const sources = causes.length > 0 ? causes : [parent!];
      moment.origins =
        sources.length > 1
          ? [...new Set(sources.flatMap(({ origins }) => origins))].slice(-ORIGINS)
          : sources[0]!.origins;
      moment.thread = sources.at(-1)!.thread;
      moment.isLate = sources.some(({ isLate }) => isLate);
    } else {
      comesFrom(moment);
      // Outside `auto` no input is logged, so what nothing leads to may well be the user's doing.
      const isMarkedCall =
        entry.kind === 'call' && entry.role === undefined && entry.startOrder === undefined;
      moment.isLate = this.#isAuto && !isMarkedCall;
    }
    // Under `auto` a call is logged with its first change, so the calls that came with a late entry are late too.
    let below = moment;
    for (; entry.afterWait && below.parent?.index === below.index - 1; below = below.parent)
      if (below.parent.entry.startOrder !== undefined) below.parent.isLate = true;
  }
}

/** Neither a marked function nor a library's adapter says that it has waited, so the times have to tell. */
function seemsLate({ time }: LogEntry, { entry: call, request }: Moment): boolean {
  if (call.role !== undefined) return false;
  const reply = request?.entry.outcome && request.entry.time + request.entry.outcome.duration;
  if (reply !== undefined && time >= reply - ROUNDING) return true;
  const mayHaveWaited = call.startOrder === undefined || (call.outcome?.duration ?? Infinity) > WAIT;
  return mayHaveWaited && time - call.time > WAIT;
}

/** `fixed` are the long words that both runs have. */
export function readRun({ entries, endTime, runStarts = [] }: ParsedLog, fixed: ReadonlySet<string>): Run {
  const start = entries[0]?.time ?? 0;
  const isAuto = entries.some(({ role, startOrder }) => role !== undefined || startOrder !== undefined);
  const reader = new RunReader(new Masker(start, fixed), isAuto);
  for (const [load, from] of [0, ...runStarts].entries()) {
    const ofLoad = entries.slice(from, runStarts[load]);
    // What began while this page was still logging is a worker, a frame or another tab.
    const next = runStarts.find((at, later) => later >= load && entries[at]!.time >= ofLoad.at(-1)!.time);
    for (const entry of ofLoad) reader.add(entry, next === undefined ? undefined : entries[next]!.time);
  }
  const length = Math.abs((entries.at(-1)?.time ?? 0) - start);
  return { moments: reader.moments, steps: reader.steps, start, length, endTime };
}
