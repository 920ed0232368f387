import type { ServerResponse } from 'node:http';
import { LIVE_EVENT } from 'debuggable/internal/live-page';
import type { FromPage, Part, Presence, Question, ToPage } from 'debuggable/internal/live-page';

/** Milliseconds that a roll call waits for a page that is frozen, or only busy. */
const ROLL_CALL_TIME = 2000;

/** One client of Vite's socket. Vite 5 to 8 all keep one such object for each connection. */
export interface Peer {
  send(event: string, message: ToPage): void;
  readonly socket: { once(event: 'close', listener: () => void): unknown };
}

/** An open page, as the command is told of it. */
export interface OpenPage extends Pick<Presence, 'tab' | 'load' | 'origin'> {
  readonly id: number;
  /** Epoch milliseconds, by this machine's clock. */
  readonly usedAt: number;
  /** It has not answered the roll call. */
  readonly isSilent: boolean;
}

export interface Roll {
  readonly pages: readonly OpenPage[];
  /** All clients of Vite's socket, with those that have run no instrumented code. */
  readonly clients: number;
}

interface Relay {
  readonly peer: Peer;
  readonly question: Question;
  readonly response: ServerResponse;
}

function isPresence({ tab, load, idle, origin }: Presence): boolean {
  return (
    typeof tab === 'string' && typeof origin === 'string' && Number.isFinite(load) && Number.isFinite(idle)
  );
}

function isLast({ type }: Part, question: Question): boolean {
  return type === 'failed' || type === 'left' || (type === 'caught-up' && question !== 'follow');
}

/** The pages of one dev server. It passes questions to them and their answers back, and keeps nothing of a log. */
export class Pages {
  readonly #pages = new Map<Peer, Omit<OpenPage, 'isSilent'>>();
  readonly #relays = new Map<number, Relay>();
  /** For each running roll call, the function that ticks a page off. */
  readonly #rollCalls = new Map<number | undefined, (peer: Peer) => void>();
  #lastId = 0;

  /** Any client of the socket can send anything, so nothing here relies on the message's type. */
  receive(message: FromPage | null | undefined, peer: Peer): void {
    if (message?.type === 'here' && isPresence(message)) this.#note(message, peer);
    else if (message?.type === 'part' && typeof message.part?.type === 'string')
      this.#pass(message.id, message.part, peer);
  }

  /** Asks each page when it was last used. */
  async callRoll(): Promise<OpenPage[]> {
    const id = ++this.#lastId;
    const silent = new Set(this.#pages.keys());
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      timer = setTimeout(resolve, silent.size === 0 ? 0 : ROLL_CALL_TIME);
      this.#rollCalls.set(id, (peer) => void (silent.delete(peer) && silent.size === 0 && resolve()));
      for (const peer of silent) peer.send(LIVE_EVENT, { type: 'roll-call', id });
    });
    clearTimeout(timer);
    this.#rollCalls.delete(id);
    return [...this.#pages].map(([peer, page]) => ({ ...page, isSilent: silent.has(peer) }));
  }

  /** Streams a page's answer, one part on each line. It ends early if the page is gone, or goes. */
  ask(pageId: number, question: Question, response: ServerResponse): void {
    const [peer] = [...this.#pages].find(([, page]) => page.id === pageId) ?? [];
    if (peer === undefined) return void response.end();
    const id = ++this.#lastId;
    this.#relays.set(id, { peer, question, response });
    response.once('close', () => {
      this.#relays.delete(id);
      if (this.#pages.has(peer)) peer.send(LIVE_EVENT, { type: 'stop', id });
    });
    response.flushHeaders();
    peer.send(LIVE_EVENT, { type: 'ask', id, question });
  }

  #note({ id, tab, load, idle, origin }: Presence, peer: Peer): void {
    const known = this.#pages.get(peer);
    if (known === undefined) peer.socket.once('close', () => this.#forget(peer));
    const usedAt = Date.now() - Math.max(0, idle);
    this.#pages.set(peer, { id: known?.id ?? ++this.#lastId, tab, load, origin, usedAt });
    this.#rollCalls.get(id)?.(peer);
  }

  #pass(id: number, part: Part, peer: Peer): void {
    const relay = this.#relays.get(id);
    // Only the page that was asked may answer.
    if (relay?.peer !== peer) return;
    const line = `${JSON.stringify(part)}\n`;
    if (isLast(part, relay.question)) return this.#finish(id, line);
    relay.response.write(line, () => {
      if (this.#relays.has(id)) peer.send(LIVE_EVENT, { type: 'more', id });
    });
  }

  #finish(id: number, line?: string): void {
    this.#relays.get(id)!.response.end(line);
    this.#relays.delete(id);
  }

  #forget(peer: Peer): void {
    this.#pages.delete(peer);
    for (const tickOff of this.#rollCalls.values()) tickOff(peer);
    for (const [id, relay] of this.#relays) if (relay.peer === peer) this.#finish(id);
  }
}
