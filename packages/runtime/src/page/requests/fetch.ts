import { isObject, peek } from '../../base/peek.js';
import { harmless, reportFailure } from '../../base/report.js';
import { within } from '../../calls/frame.js';
import { Stretch } from '../../calls/microtasks.js';
import { readPlatform } from '../../capture/platform.js';
import type { PagePlace } from '../recording.js';
import { wrapMethod } from '../wrap-method.js';
import { LoggedRequest, PARSED_LENGTH, type Outgoing } from './request.js';

const requests = /* @__PURE__ */ new WeakMap<object, LoggedRequest>();

/** Undefined for the ping with which a dev server's client waits for a restart. */
function outgoingOf(input: unknown, init: unknown): Outgoing | undefined {
  const option = (key: string): unknown => (isObject(init) ? peek(init, key) : undefined);
  const ofInput = (key: string): unknown => (isObject(input) ? readPlatform(input, key) : undefined);
  const address = isObject(input) ? (ofInput('url') ?? ofInput('href') ?? '[unknown]') : input;
  const method = String(option('method') ?? ofInput('method') ?? 'GET');
  const headers = option('headers') ?? ofInput('headers');
  if (isObject(headers) && peek(headers, 'Accept') === 'text/x-vite-ping') return undefined;
  // The body of a Request is a stream, which only the network may read. Firefox does not even tell whether there is one.
  const mayHideBody =
    ofInput('url') !== undefined && ofInput('body') === undefined && !/^(?:get|head)$/i.test(method);
  const body = option('body') ?? ofInput('body') ?? (mayHideBody ? new ReadableStream() : null);
  return { method, address: String(address), headers, body };
}

function isPlainPromise(value: unknown): value is Promise<unknown> {
  return (
    isObject(value) && Object.getPrototypeOf(value) === Promise.prototype && Object.keys(value).length === 0
  );
}

/**
 * A promise that ends as `promise` does, one microtask later. A handler on the app's own promise would hide an
 * unhandled rejection. What the app does next is known to answer the request.
 */
function relay(
  promise: Promise<unknown>,
  request: LoggedRequest,
  onValue: (value: unknown) => void,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const passOn = (hear: (value: unknown) => void, settle: (value: unknown) => void) => (value: unknown) => {
      harmless(hear)(value);
      const stretch = new Stretch(undefined, [request.sequence]);
      settle(value);
      stretch.end();
    };
    void promise.then(
      passOn(onValue, resolve),
      passOn((error) => request.failed(error), reject),
    );
  });
}

/** An app seldom reads the body of a failure, which says what went wrong. A short one of known length is copied. */
function readFailure(response: Response, request: LoggedRequest): void {
  const length = Number(response.headers.get('content-length') ?? Infinity);
  if (length > PARSED_LENGTH || !/^text\/|json|xml/.test(response.headers.get('content-type') ?? '')) return;
  const read = harmless((text: string) => request.read(text));
  response
    .clone()
    .text()
    .then(read, () => {});
}

function hearResponse(response: unknown, request: LoggedRequest): void {
  if (!isObject(response)) return request.deferred();
  const field = (key: string): unknown => readPlatform(response, key) ?? peek(response, key);
  const status = field('status');
  if (typeof status !== 'number') return request.deferred();
  request.replied(status, field('redirected') === true ? String(field('url')) : undefined);
  // A mock's response is left as it is, since it may be handed out again.
  if (status >= 400 && response instanceof Response && response.type !== 'default' && !response.bodyUsed)
    readFailure(response, request);
  requests.set(response, request);
}

function start(place: PagePlace, [input, init]: readonly unknown[]): LoggedRequest | undefined {
  try {
    const outgoing = outgoingOf(input, init);
    return outgoing && LoggedRequest.start(place, outgoing);
  } catch (error) {
    reportFailure(start, error);
    return undefined;
  }
}

function send(call: () => unknown, request: LoggedRequest): unknown {
  let result: unknown;
  try {
    result = within(request.frame, call);
  } catch (error) {
    request.failed(error);
    throw error;
  }
  if (isPlainPromise(result)) return relay(result, request, (response) => hearResponse(response, request));
  request.deferred();
  return result;
}

/** A body is seen as the app reads it, so a stream is never held up, copied or kept open. */
function watchBodies(prototype: Response): void {
  for (const method of ['json', 'text', 'blob', 'arrayBuffer', 'formData'])
    wrapMethod<object>(prototype, method, (call, response) => {
      const request = requests.get(response);
      const result = call();
      return request && isPlainPromise(result)
        ? relay(result, request, (body) => request.read(body))
        : result;
    });
  wrapMethod<object>(prototype, 'clone', (call, response) => {
    const request = requests.get(response);
    const copy = call();
    if (request !== undefined && isObject(copy)) requests.set(copy, request);
    return copy;
  });
}

export function recordFetches(place: PagePlace): void {
  wrapMethod(globalThis, 'fetch', (call, _self, args) => {
    const request = start(place, args);
    return request === undefined ? call() : send(call, request);
  });
  if (typeof Response === 'function') watchBodies(Response.prototype);
}
