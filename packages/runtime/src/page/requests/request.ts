import { causeOf, isRecording } from '../../calls/cause.js';
import type { Frame } from '../../calls/frame.js';
import { publishRoleCall } from '../../calls/role-entries.js';
import { noteThrower } from '../../calls/throwers.js';
import { capture } from '../../capture/capture.js';
import { preciseNow } from '../../log/clock.js';
import type { Outcome } from '../../log/entry.js';
import type { Entry } from '../../log/recorded-entry.js';
import { recorder, whileBusy } from '../../log/recorder.js';
import { publishOutcome } from '../../owners/publish.js';
import { isTooling, showAddress } from '../addresses.js';
import { frameForAction, publishEvent, type PagePlace } from '../recording.js';

/** Characters of a body that are parsed as JSON. A longer one is shown as the start of its text. */
export const PARSED_LENGTH = 100_000;

export interface Outgoing {
  readonly method: string;
  readonly address: string;
  readonly headers: unknown;
  readonly body: unknown;
}

function readable(body: unknown): unknown {
  if (typeof body !== 'string' || body.length > PARSED_LENGTH || !/^\s*[[{]/.test(body)) return body;
  // Parsing would round such a number, and show a value that was never sent.
  if (/[:,[]\s*-?\d{16}/.test(body)) return body;
  try {
    return JSON.parse(body);
  } catch {
    return body;
  }
}

/** The entry of one request, from when it is sent until its body has been read. */
export class LoggedRequest {
  readonly frame: Frame;
  readonly #place: PagePlace;
  readonly #entry: Entry;
  #hasBody = false;

  /** Logs a request, unless it is a tool's own or nothing is being logged. If nothing leads to it, `preparer` does. */
  static start(place: PagePlace, outgoing: Outgoing, preparer?: Frame): LoggedRequest | undefined {
    const frame = isTooling(outgoing.address) ? undefined : frameForAction();
    return frame && new LoggedRequest(place, outgoing, frame.hasCause ? frame : (preparer ?? frame));
  }

  private constructor(place: PagePlace, { method, address, headers, body }: Outgoing, frame: Frame) {
    const { redaction } = place.owner;
    recorder.unpublished?.();
    const [value, label] = whileBusy(() => {
      // The headers are not shown. Capturing them makes their credentials known, in case a reply repeats one.
      capture(headers, redaction);
      const sent = body == null ? undefined : capture({ body: readable(body) }, redaction);
      return [sent, showAddress(address, redaction)] as const;
    });
    causeOf(frame);
    this.frame = frame;
    this.#place = place;
    const { causes } = frame;
    const name = method.toUpperCase();
    this.#entry = publishRoleCall(frame, { ...place, role: 'request', name, labels: [label], causes, value });
    frame.causes = undefined;
  }

  get sequence(): number {
    return this.#entry.sequence;
  }

  /** `finalAddress` is given after a redirect. */
  replied(status: number, finalAddress: string | undefined): void {
    const { redaction } = this.#place.owner;
    this.#end(
      'returned',
      finalAddress ? { status, redirectedTo: showAddress(finalAddress, redaction) } : { status },
    );
  }

  failed(error: unknown): void {
    if (this.#entry.outcome === undefined) noteThrower(error, this.#entry);
    this.#end('threw', error);
  }

  /** The request has given something whose end cannot be watched. */
  deferred(): void {
    this.#end('deferred', undefined);
  }

  /** Logs the reply's body, the first time that it is read. */
  read(body: unknown): void {
    if (this.#hasBody || body === '' || body == null || !isRecording()) return;
    this.#hasBody = true;
    publishEvent(this.#place, { name: 'body', value: readable(body), parent: this.sequence });
  }

  #end(status: Outcome['status'], result: unknown): void {
    const entry = this.#entry;
    if (entry.outcome !== undefined) return;
    const duration = preciseNow() - this.frame.startTime;
    whileBusy(() => {
      entry.outcome =
        status === 'deferred'
          ? { status, duration }
          : { status, duration, value: capture(result, this.#place.owner.redaction) };
      publishOutcome(entry, this.frame.logger!);
    });
  }
}
