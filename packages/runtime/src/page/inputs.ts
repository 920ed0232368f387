import { harmless } from '../base/report.js';
import { findInputsWith, frameUnder } from '../calls/cause.js';
import { noteEventsOf, type Frame } from '../calls/frame.js';
import { publishRoleCall } from '../calls/role-entries.js';
import { redactText } from '../capture/secrets/text.js';
import { noticeTyping } from '../capture/secrets/typed.js';
import { recorder } from '../log/recorder.js';
import { Owner } from '../owners/owner.js';
import { publishOutcome } from '../owners/publish.js';
import type { Site } from '../owners/sites.js';
import { describeTarget } from './describe-target.js';

/* `window.event` names the event that is being dispatched, so inputs are known without a single listener. */

const INPUT =
  /^(?:(?:aux|dbl)?click|contextmenu|(?:pointer|mouse|touch|key|drag|composition)\w*|drop|wheel|scroll(?:end)?|(?:before)?input|change|submit|reset|select|paste|cut|copy|focus(?:in|out)?|blur|toggle|cancel|resize)$/;

/** A key that types a character may be part of a secret, so only other keys and shortcuts are named. */
function keyOf(event: Event): string[] {
  const { key, ctrlKey, metaKey, altKey, target } = event as KeyboardEvent;
  if (typeof key !== 'string' || (target as HTMLInputElement | null)?.type === 'password') return [];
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
  const { target, type } = event;
  const redact = (text: string): string => redactText(text, owner.redaction);
  let labels: string[] | undefined;
  frame.isWaiting = true;
  frame.prepare = harmless(() => void (labels ??= [describeTarget(target, redact), ...keyOf(event)]));
  frame.keep = harmless(() => {
    frame.prepare?.();
    frame.prepare = undefined;
    const entry = publishRoleCall(frame, { role: 'input', name: type, labels: labels ?? [], owner, site });
    const { busy } = recorder;
    recorder.busy = true;
    entry.outcome = { status: 'returned', duration: 0 };
    publishOutcome(entry, frame.logger!);
    recorder.busy = busy;
  });
  return frame;
}

/** Makes each input the parent of what its handlers do. `site` says how the entries are redacted, and where they go. */
export function recordInputs(site: Site): void {
  const owner = new Owner('page', undefined, site.module.redaction);
  noteEventsOf(window);
  findInputsWith((current, running) => {
    const event = current as Event;
    if (!frames.has(event))
      frames.set(event, INPUT.test(event.type) ? createFrame(event, running, owner, site) : undefined);
    return frames.get(event);
  });
}
