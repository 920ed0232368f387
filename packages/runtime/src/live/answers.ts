import { Redaction } from '../capture/redact.js';
import { redactText } from '../capture/secrets/text.js';
import { preciseNow } from '../log/clock.js';
import { whileBusy } from '../log/recorder.js';
import { showAddress } from '../page/addresses.js';
import { warning } from './batches.js';
import { stateParts } from './current-state.js';
import { Follower } from './follower.js';
import { logParts } from './held-log.js';
import { LIVE_EVENT } from './protocol.js';
import type { PageOptions, PageSocket, Part, Question, ToPage } from './protocol.js';

/** Milliseconds for which a page that is being left goes on sending to a follower. */
const PARTING_TIME = 200;

interface Answer {
  readonly parts: Iterator<Part | undefined>;
  readonly follower?: Follower;
  /** The reader is ready for a part, and there was none to send. */
  isIdle: boolean;
}

/** The answers that a page is giving. Each sends a part only once the one before it has been read. */
export class Answers {
  readonly #socket: PageSocket;
  readonly #redaction: Redaction;
  readonly #open = new Map<number, Answer>();
  /** Unlike a timer, a message is not held back in a hidden tab or by a fake clock. */
  readonly #later = new MessageChannel();

  constructor(socket: PageSocket, { redact }: PageOptions) {
    this.#socket = socket;
    this.#redaction = Redaction.of(redact);
    this.#later.port1.onmessage = ({ data: id }) => void this.#advance(id as number);
    addEventListener('pagehide', () => this.#sendLast());
    socket.on('vite:ws:disconnect', () => this.#open.forEach((_, id) => this.#end(id)));
  }

  receive(message: Exclude<ToPage, { type: 'roll-call' }>): void {
    if (message.type === 'ask') this.#start(message.id, message.question);
    else if (message.type === 'more') this.#advance(message.id);
    else this.#end(message.id);
  }

  #start(id: number, question: Question): void {
    if (question === 'follow') {
      const follower = new Follower(() => this.#wake(id));
      this.#open.set(id, { parts: follower.parts(), follower, isIdle: false });
    } else this.#open.set(id, { parts: question === 'log' ? logParts() : stateParts(), isIdle: false });
    const address = showAddress(location.href, this.#redaction);
    const url = address.startsWith('/') ? location.origin + address : address;
    this.#send(id, { type: 'page', url, title: redactText(document.title, this.#redaction) });
  }

  #wake(id: number): void {
    const answer = this.#open.get(id);
    if (!answer?.isIdle) return;
    answer.isIdle = false;
    this.#later.port2.postMessage(id);
  }

  /** Sends the next part, and returns whether there was one. */
  #advance(id: number): boolean {
    const answer = this.#open.get(id);
    if (answer === undefined) return false;
    try {
      const part = whileBusy(() => answer.parts.next().value as Part | undefined);
      answer.isIdle = part === undefined;
      if (part !== undefined) this.#send(id, part);
      return part !== undefined;
    } catch (error) {
      this.#end(id);
      this.#send(id, { type: 'failed', message: `The page failed to answer: ${String(error)}` });
      return false;
    }
  }

  /** What a click logs just before it leaves the page is often what the follower was waiting for. */
  #sendLast(): void {
    for (const [id, { follower }] of this.#open) {
      if (follower === undefined) continue;
      const deadline = preciseNow() + PARTING_TIME;
      let hasMore = true;
      while (hasMore && preciseNow() < deadline) hasMore = this.#advance(id);
      if (hasMore) this.#send(id, warning('The page was left before it could send its last entries.'));
      this.#send(id, { type: 'left' });
      this.#end(id);
    }
  }

  #end(id: number): void {
    this.#open.get(id)?.follower?.stop();
    this.#open.delete(id);
  }

  #send(id: number, part: Part): void {
    this.#socket.send(LIVE_EVENT, { type: 'part', id, part });
  }
}
