import { harmless } from '../../base/report.js';
import { prepareToKeep } from '../../calls/cause.js';
import type { Frame } from '../../calls/frame.js';
import { Stretch } from '../../calls/microtasks.js';
import { markAsReply } from '../../calls/replies.js';
import { frameForAction, type PagePlace } from '../recording.js';
import { wrapMethod } from '../wrap-method.js';
import { LoggedRequest } from './request.js';

/** One use of an XMLHttpRequest, from `open` on. */
interface Exchange {
  readonly method: string;
  readonly address: string;
  readonly headers: Map<unknown, unknown>;
  /** A library may open it at once, and send it in a later task. */
  readonly opener: Frame | undefined;
  isSent?: boolean;
  request?: LoggedRequest;
  stretch?: Stretch;
}

const exchanges = /* @__PURE__ */ new WeakMap<object, Exchange>();

const aborted = (): Error => new DOMException('The request was aborted.', 'AbortError');
const FAILURES = {
  abort: aborted,
  error: (): Error => new DOMException('The request failed.', 'NetworkError'),
  timeout: (): Error => new DOMException('The request timed out.', 'TimeoutError'),
};

function isRedirected({ responseURL }: XMLHttpRequest, address: string): boolean {
  const base = typeof document === 'undefined' ? globalThis.location?.href : document.baseURI;
  return Boolean(responseURL) && responseURL !== new URL(address, base).href.split('#', 1)[0];
}

/** Logs the reply if all of it is there. A status of 0 is a failure, whose sort only a later event tells. */
function hearReply(xhr: XMLHttpRequest): void {
  const exchange = exchanges.get(xhr);
  const request = exchange?.request;
  if (request === undefined || xhr.readyState !== 4) return;
  exchange!.stretch ??= new Stretch(undefined, [request.sequence]);
  if (xhr.status === 0) return;
  request.replied(xhr.status, isRedirected(xhr, exchange!.address) ? xhr.responseURL : undefined);
  // Asking for any other sort of response would make the browser build it.
  if (/^(?:|text|json)$/.test(xhr.responseType)) request.read(xhr.response);
}

function addListeners(xhr: XMLHttpRequest): void {
  const on = (type: string, listener: () => void): void =>
    xhr.addEventListener(type, harmless(listener), true);
  on('readystatechange', () => hearReply(xhr));
  on('load', () => exchanges.get(xhr)?.request?.replied(xhr.status, undefined));
  for (const [type, error] of Object.entries(FAILURES))
    on(type, () => exchanges.get(xhr)?.request?.failed(error()));
}

const opened = /* @__PURE__ */ harmless((xhr: XMLHttpRequest, [method, address]: readonly unknown[]) => {
  const before = exchanges.get(xhr);
  if (before === undefined) addListeners(xhr);
  // Opening it again drops a request that is under way, with no event.
  before?.request?.failed(aborted());
  const opener = frameForAction();
  prepareToKeep(opener);
  exchanges.set(xhr, { method: String(method), address: String(address), headers: new Map(), opener });
});

function sending(place: PagePlace, xhr: XMLHttpRequest, body: unknown): void {
  const exchange = exchanges.get(xhr);
  if (exchange === undefined || exchange.isSent) return;
  exchange.isSent = true;
  const isSentAlong = !/^(?:get|head)$/i.test(exchange.method);
  exchange.request = LoggedRequest.start(
    place,
    { ...exchange, body: isSentAlong ? body : null },
    exchange.opener,
  );
  markAsReply(xhr, exchange.request?.sequence);
  // This listener comes after the app's. Outside a browser all of them run before any microtask does.
  xhr.addEventListener('loadend', () => exchange.stretch?.end(), { once: true });
}

export function recordXhrs(place: PagePlace): void {
  const { XMLHttpRequest: Xhr } = typeof window === 'undefined' ? globalThis : window;
  if (typeof Xhr !== 'function') return;
  const { prototype } = Xhr;
  wrapMethod<XMLHttpRequest>(prototype, 'open', (call, xhr, args) => {
    harmless(hearReply)(xhr);
    // It fires an event, whose handler may already send.
    if (xhr instanceof Xhr) opened(xhr, args);
    return call();
  });
  wrapMethod<XMLHttpRequest>(prototype, 'setRequestHeader', (call, xhr, [name, value]) => {
    exchanges.get(xhr)?.headers.set(name, value);
    return call();
  });
  wrapMethod<XMLHttpRequest>(prototype, 'send', (call, xhr, [body]) => {
    harmless(sending)(place, xhr, body);
    try {
      return call();
    } catch (error) {
      // A synchronous request fails this way. Sending an asynchronous one twice throws too, and it goes on.
      if (xhr.readyState === 4) exchanges.get(xhr)?.request?.failed(error);
      throw error;
    }
  });
}
