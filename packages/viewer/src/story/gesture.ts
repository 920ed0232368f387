import { formatSnapshot, type LogEntry } from 'debuggable';
import { LIMITS } from '../limits.js';

/*
 * One act of the user's reaches the page as several events, and the log has only those that changed something.
 * So any of them may be missing, and what belongs together is judged by their order, targets and times.
 */

type Phase = 'press' | 'move' | 'release' | 'click' | 'key' | 'text' | 'focus' | 'sequel' | 'scroll';

const PHASES: readonly (readonly [Phase, RegExp])[] = [
  ['press', /^(?:pointerdown|mousedown|touchstart)$/],
  ['release', /^(?:pointerup|mouseup|touchend|(?:pointer|touch)cancel|drop|dragend)$/],
  ['move', /^(?:pointer|mouse|touch|drag)/],
  ['click', /click$|^contextmenu$/],
  ['key', /^key/],
  ['text', /input$|^composition|^paste$|^cut$/],
  ['focus', /^focus|^blur$/],
  ['scroll', /^(?:wheel|scroll|resize)/],
];

/** The later a phase is here, the better its event names the whole gesture. */
const TELLING: readonly Phase[] = [
  'focus',
  'move',
  'release',
  'press',
  'scroll',
  'sequel',
  'key',
  'text',
  'click',
];

/** Keys that are part of typing. A key that types a character is not named in the log. */
const EDITING_KEY = /^(?:Backspace|Delete|Shift|CapsLock|Dead|Process|Unidentified)$/;
const TEXT_FIELD = /^(?:textbox|searchbox|combobox|spinbutton)\b/;

interface Step {
  readonly entry: LogEntry;
  readonly phase: Phase;
  readonly target: string;
  readonly key: string | undefined;
}

const phases = /* @__PURE__ */ new Map<string, Phase>();

function stepOf(entry: LogEntry): Step {
  const [target = '', key] = entry.args?.map(formatSnapshot) ?? [];
  let phase = phases.get(entry.name);
  if (phase === undefined) {
    phase = PHASES.find(([, names]) => names.test(entry.name))?.[0] ?? 'sequel';
    phases.set(entry.name, phase);
  }
  const types = phase === 'key' && (key === undefined || EDITING_KEY.test(key));
  return { entry, phase: types ? 'text' : phase, target, key };
}

/** The inputs of one click, one drag, one run of typing or one scroll. */
export class Gesture {
  #lead: Step;
  /** The latest step that moved the gesture on. A change of focus on the way does not. */
  #last: Step;
  /** The names of its events, each once. */
  readonly #names: string[] = [];
  #repeats = 0;
  #isPressed = false;
  #moves = 0;
  #inputAt = 0;
  /** When the page last worked on an input. Pauses count from then, since a slow handler delays the next event. */
  #busyUntil = 0;

  constructor(input: LogEntry) {
    this.#lead = this.#last = stepOf(input);
    this.#add(this.#lead);
  }

  /** The input that stands for all of them. */
  get lead(): LogEntry {
    return this.#lead.entry;
  }

  /** How many inputs there are of the lead's sort. */
  get repeats(): number {
    return this.#repeats;
  }

  /** What was dragged, if this is a drag. Its press may have changed nothing, and then only its release tells. */
  get dragged(): string | undefined {
    const { phase, target } = this.#lead;
    return this.#moves > 1 && (phase === 'press' || phase === 'release') ? target : undefined;
  }

  /** Takes the input in if it is a part of this gesture, and returns whether it is. */
  take(input: LogEntry): boolean {
    const step = stepOf(input);
    const belongs = this.#continuesWith(step);
    if (belongs) this.#add(step);
    return belongs;
  }

  noteWork(time: number): void {
    if (time - this.#inputAt < LIMITS.gesturePause) this.#busyUntil = time;
  }

  #add(step: Step): void {
    const { name, time } = step.entry;
    if (!this.#names.includes(name)) this.#names.push(name);
    this.#inputAt = this.#busyUntil = time;
    this.#isPressed ||= step.phase === 'press';
    if (/move$|^drag$/.test(name)) this.#moves++;
    // The click that ends a drag does not name it, and neither does a key that is let go.
    const isBetter =
      TELLING.indexOf(step.phase) > TELLING.indexOf(this.#lead.phase) ||
      name === 'dblclick' ||
      (name === 'input' && this.#lead.phase === 'text');
    const isLead = isBetter && !(this.#isPressed && this.dragged !== undefined);
    if (name === this.lead.name) this.#repeats++;
    else if (isLead) this.#repeats = 1;
    if (isLead) this.#lead = step;
    const isAside = step.phase === 'focus' || (step.phase === 'text' && this.#isHeld);
    if (!isAside) this.#last = step;
  }

  get #isHeld(): boolean {
    return this.#isPressed && (this.#last.phase === 'press' || this.#last.phase === 'move');
  }

  #continuesWith({ entry: { name, time }, phase, target, key }: Step): boolean {
    const last = this.#last;
    const pause = time - this.#busyUntil;
    if (pause > LIMITS.gestureRest) return false;
    const [atOnce, soon] = [pause < LIMITS.gestureInstant, pause < LIMITS.gesturePause];
    const isNew = !this.#names.includes(name);
    const isSameTarget = target === last.target;
    const after = (...earlier: Phase[]): boolean => earlier.includes(last.phase);
    switch (phase) {
      case 'press':
        return atOnce && isNew && after('press');
      case 'move':
        return after('press', 'move');
      case 'release':
        return (
          after('press', 'move') || (isNew && ((atOnce && after('release')) || (soon && after('focus'))))
        );
      case 'click':
        if (!isNew) return false;
        if (after('press')) return isSameTarget || soon;
        if (after('click')) return soon && isSameTarget && name === 'dblclick';
        if (after('key', 'text'))
          return atOnce && (isSameTarget ? !TEXT_FIELD.test(target) : last.key === 'Enter');
        return (soon && after('focus')) || (atOnce && (after('release') || this.#isHeld));
      case 'key':
        return after('key') && key === last.key && (name !== 'keydown' || (soon && isSameTarget));
      case 'text':
        if (!isSameTarget) return false;
        if (after('text')) return true;
        // A checkbox or a slider sends `input` as a part of the click or the drag.
        return after('focus') ? soon : !TEXT_FIELD.test(target) && (this.#isHeld || atOnce);
      case 'focus':
        return atOnce && after('press', 'focus', 'key');
      case 'sequel':
        return atOnce && isNew;
      case 'scroll':
        return after('scroll') && (name === 'resize') === (last.entry.name === 'resize');
    }
  }
}
