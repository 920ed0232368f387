import { harmless } from '../base/report.js';
import { VIEWER_TAG } from '../base/viewer-marks.js';
import { findInputsWith, frameUnder } from '../calls/cause.js';
import { currentEvent, findEventsWith, type Frame } from '../calls/frame.js';
import { publishRoleCall } from '../calls/role-entries.js';
import { redactText } from '../capture/secrets/text.js';
import { noticeTyping } from '../capture/secrets/typed.js';
import { whileBusy } from '../log/recorder.js';
import type { Owner } from '../owners/owner.js';
import { publishOutcome } from '../owners/publish.js';
import type { Site } from '../owners/sites.js';
import { describeTarget } from './describe-target.js';
import { listen } from './listen.js';
import { windowEventReader } from './window-event.js';

/* `window.event` names the event that is being dispatched, so the input is known wherever a handler was added. */

const INPUT =
  /^(?:(?:aux|dbl)?click|contextmenu|(?:pointer|mouse|touch|key|drag|composition)\w*|drop|wheel|scroll(?:end)?|(?:before)?input|change|submit|reset|select|paste|cut|copy|focus(?:in|out)?|blur|toggle|cancel|resize)$/;

/** A key that types a character may be part of a secret, so only other keys and shortcuts are named. */
function keyOf(event: Event): string[] {
  const { key, ctrlKey, metaKey, altKey, target } = event as KeyboardEvent;
  if (typeof key !== 'string' || (target as HTMLInputElement | null)?.type === 'password') return [];
  if (key === 'Control' || key === 'Meta') return [key];
  // On some keyboards Ctrl and Alt together type a character.
  const modifier = metaKey ? 'Meta+' : ctrlKey && !altKey ? 'Ctrl+' : '';
  return modifier !== '' || /^[A-Z]\w+$/.test(key) ? [modifier + key] : [];
}

const frames = /* @__PURE__ */ new WeakMap<object, Frame | undefined>();

function createFrame(event: Event, running: Frame | undefined, owner: Owner, site: Site): Frame {
  // The handlers may log nothing now, and pass on later what is typed into a password field.
  noticeTyping();
  const frame = frameUnder(running);
  // The browser clears the target of an event in a shadow tree once it has been dispatched.
  const { type } = event;
  const target = event.composedPath()[0] ?? event.target;
  const redact = (text: string): string => redactText(text, owner.redaction);
  const { submitter } = event as SubmitEvent;
  const subjects = submitter ? [target, submitter] : [target];
  let labels: string[] | undefined;
  frame.isWaiting = true;
  frame.prepare = harmless(
    () => void (labels ??= [...subjects.map((it) => describeTarget(it, redact)), ...keyOf(event)]),
  );
  frame.keep = harmless(() => {
    frame.prepare?.();
    frame.prepare = undefined;
    const entry = publishRoleCall(frame, { role: 'input', name: type, labels: labels ?? [], owner, site });
    entry.outcome = { status: 'returned', duration: 0 };
    whileBusy(() => publishOutcome(entry, frame.logger!));
  });
  return frame;
}

/** Inputs that are heard by a listener too, since `window.event` is empty in a shadow tree and in an error's handler. */
const HEARD = ['click', 'keydown', 'input', 'change', 'submit', 'pointerdown', 'pointerup'] as const;

let frameOf: ((event: Event, running: Frame | undefined) => Frame | undefined) | undefined;
/** The heard events that may still be on their way, the innermost last. */
let heard: Event[] = [];

function eventUnderWay(): Event | undefined {
  while (heard.length > 0 && heard.at(-1)!.eventPhase === 0) heard.pop();
  return heard.at(-1);
}

function inputUnderWay(): Frame | undefined {
  const event = eventUnderWay();
  return event && frameOf?.(event, undefined);
}

export function isInputFrame(frame: Frame): boolean {
  return frames.get(currentEvent() as object) === frame;
}

/** Makes each input the parent of what its handlers do. */
export function recordInputs(owner: Owner, site: Site): void {
  const windowEvent = windowEventReader();
  findEventsWith(() => windowEvent() ?? (heard.length === 0 ? undefined : eventUnderWay()));
  frameOf = (event, running) => {
    if (!frames.has(event))
      frames.set(event, INPUT.test(event.type) ? createFrame(event, running, owner, site) : undefined);
    return frames.get(event);
  };
  // A handler may cause an event that is no input, such as the one that reports its error.
  findInputsWith(
    (event, running) => frameOf!(event as Event, running) ?? (running ? undefined : inputUnderWay()),
  );
  for (const type of HEARD)
    listen(type, (event) => {
      // What is done in the viewer is no input of the app's.
      if ((event.target as Element).localName === VIEWER_TAG) return;
      heard = [...heard.filter(({ eventPhase }) => eventPhase !== 0), event];
    });
}
