import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { context, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import {
  AlwaysOffSampler,
  BasicTracerProvider,
  BatchSpanProcessor,
  type ReadableSpan,
} from '@opentelemetry/sdk-trace-base';
import { Debuggable, DefaultDebugLogger, InMemoryLogger, parseLog, serializeLog } from 'debuggable';
import { OpenTelemetryLogger } from 'debuggable/otel';
import { Subject } from 'rxjs';
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';

@Debuggable({ isSingleton: true })
class Shop {
  count = 0;
  alerts$ = new Subject<string>();
  add(amount: number) {
    this.count += amount;
    return this.count;
  }
  async order(amount: number, wait: Promise<unknown>) {
    await wait;
    this.add(amount);
  }
  addLater() {
    setTimeout(() => this.add(++this.count));
  }
  fetch() {
    return sleep(1);
  }
  async fail(thrown: unknown) {
    throw thrown;
  }
  addMany(times: number) {
    for (let turn = 0; turn < times; turn++) this.add(1);
  }
  addBatches() {
    this.addMany(2);
    this.addMany(2);
  }
  signIn(_user: string, _password: string) {}
}

/** Spans as they came over the wire, in OTLP's JSON. */
let received: any[] = [];
const receiver = createServer(async (request, response) => {
  const { resourceSpans } = (await json(request)) as any;
  received.push(...resourceSpans.flatMap((it) => it.scopeSpans).flatMap((it) => it.spans));
  response.setHeader('content-type', 'application/json').end('{}');
});
let provider: BasicTracerProvider;

beforeAll(async () => {
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  context.setGlobalContextManager(new AsyncLocalStorageContextManager());
});

afterAll(() => void receiver.close().closeAllConnections());

beforeEach(() => {
  received = [];
  // Before the provider is registered, as an app may do.
  DefaultDebugLogger.current = new OpenTelemetryLogger();
  const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/v1/traces`;
  provider = new BasicTracerProvider({
    spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter({ url }))],
  });
  trace.setGlobalTracerProvider(provider);
});

afterEach(async () => {
  await provider.shutdown();
  trace.disable();
});

function attributesOf({ attributes }): Record<string, unknown> {
  return Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));
}

async function exported(): Promise<any[]> {
  await provider.forceFlush();
  return received;
}

/** Each exported span as the path to it, with its events. */
async function paths(): Promise<string[]> {
  const spans = await exported();
  const label = (item) => attributesOf(item)['debuggable.message'] ?? item.name;
  function path(span): string {
    const parent = spans.find((it) => it.spanId === span.parentSpanId && it.traceId === span.traceId);
    return parent ? `${path(parent)} > ${label(span)}` : label(span);
  }
  return spans.map((span) => [path(span), ...span.events.map(label)].join(' | ')).sort();
}

test('a call is a span, and a change is its event', async () => {
  new Shop().add(2);
  const [span, ...others] = await exported();
  expect(others).toEqual([]);
  expect(span).toMatchObject({ name: 'Shop.add', status: { code: 0 }, events: [{ name: 'Shop.count' }] });
  expect(attributesOf(span)).toEqual({
    'debuggable.kind': 'call',
    'debuggable.message': 'add(2)',
    'debuggable.owner.name': 'Shop',
    'debuggable.owner.id': expect.any(Number),
    'debuggable.sequence': expect.any(Number),
    'debuggable.outcome': 'returned',
    'debuggable.result': '2',
    'code.function.name': 'Shop.add',
    'code.file.path': 'packages/tools/test/opentelemetry.test.ts',
    'code.line.number': expect.any(Number),
    'code.column.number': expect.any(Number),
  });
  expect(attributesOf(span.events[0])).toMatchObject({ 'debuggable.value': '2', 'debuggable.previous': '0' });
});

test('interleaved calls keep their own children, in traces of their own', async () => {
  const shop = new Shop();
  const quick = sleep(1);
  await Promise.all([
    shop.order(
      1,
      quick.then(() => sleep(1)),
    ),
    shop.order(2, quick),
  ]);
  expect(await paths()).toEqual([
    'order(1, Promise {…})',
    'order(1, Promise {…}) > add(1) | count: 3',
    'order(2, Promise {…})',
    'order(2, Promise {…}) > add(2) | count: 2',
  ]);
  expect(new Set(received.map(({ traceId }) => traceId)).size).toBe(2);
});

test('what a call causes after its end is still its child', async () => {
  const shop = new Shop();
  shop.addLater();
  await vi.waitFor(() => expect(shop.count).toBe(2));
  expect(await paths()).toEqual(['addLater()', 'addLater() > add(1) | count: 2', 'addLater() > count: 1']);
});

test("an entry with no cause is a root, or a child of the app's active span", async () => {
  const shop = new Shop();
  shop.count = 1;
  trace.getTracer('app').startActiveSpan('GET /cart', (span) => {
    shop.add(1);
    shop.alerts$.next('low');
    span.end();
  });
  expect(await paths()).toEqual([
    'GET /cart',
    'GET /cart > add(1) | count: 2',
    'GET /cart > alerts$: low',
    'count: 1',
  ]);
});

test('a call that throws, and a stream that errors, are errors with an exception', async () => {
  const shop = new Shop();
  await expect(shop.fail(new RangeError('sold out'))).rejects.toThrow();
  await expect(shop.fail({ token: 'abc' })).rejects.toBeDefined();
  shop.alerts$.error('lost');
  const spans = await exported();
  expect(spans.map(({ status }) => status)).toEqual([
    { code: 2, message: 'sold out' },
    { code: 2, message: '{ token: [redacted] }' },
    { code: 2, message: 'lost' },
  ]);
  expect(attributesOf(spans[0].events[0])).toEqual({
    'exception.type': 'RangeError',
    'exception.message': 'sold out',
    'exception.stacktrace': expect.stringContaining('opentelemetry.test.ts'),
  });
});

test("an exception's type is its class, whatever name it has inherited", async () => {
  class SoldOut extends Error {}
  class Refusal {}
  for (const thrown of [new SoldOut('none left'), new Refusal(), 'text'])
    await expect(new Shop().fail(thrown)).rejects.toBe(thrown);
  const types = (await exported()).map((span) => attributesOf(span.events[0])['exception.type']);
  expect(types).toEqual(['SoldOut', 'Refusal', undefined]);
});

test('a call whose promise cannot be watched ends as deferred', async () => {
  await new Shop().fetch();
  const [span] = await exported();
  expect(attributesOf(span)['debuggable.outcome']).toBe('deferred');
  expect(span.status.code).toBe(0);
});

test('a secret does not reach the wire', async () => {
  new Shop().signIn('daisy', 'tulip');
  expect(await paths()).toEqual(['signIn(daisy, [redacted])']);
  expect(JSON.stringify(received)).not.toContain('tulip');
});

test('a log file can be replayed, with its own times', async () => {
  const memory = (DefaultDebugLogger.current = new InMemoryLogger());
  new Shop().add(1);
  const logger = new OpenTelemetryLogger();
  for (const entry of parseLog(serializeLog(memory.entries)).entries) {
    logger.log({ ...entry, time: 1.7e12, outcome: entry.outcome && { ...entry.outcome, duration: 5 } });
  }
  expect(await paths()).toEqual(['add(1)', 'add(1) > count: 1']);
  expect(received[0]).toMatchObject({
    startTimeUnixNano: '1700000000000000000',
    endTimeUnixNano: '1700000000005000000',
  });
});

/** A logger whose spans are kept in a list, for the tests that make too many to send. */
function collectingLogger(): { logger: OpenTelemetryLogger; ended: ReadableSpan[] } {
  const ended: ReadableSpan[] = [];
  const done = async () => {};
  const processor = { onStart() {}, onEnd: (span) => ended.push(span), forceFlush: done, shutdown: done };
  const tracer = new BasicTracerProvider({ spanProcessors: [processor] }).getTracer('test');
  return { logger: new OpenTelemetryLogger({ tracer }), ended };
}

test("what a synchronous call does lies within its span's time", () => {
  const { logger, ended } = collectingLogger();
  DefaultDebugLogger.current = logger;
  const shop = new Shop();
  for (let turn = 0; turn < 300; turn++) shop.addBatches();

  const nanoseconds = ([seconds, rest]: [number, number]) => BigInt(seconds) * 10n ** 9n + BigInt(rest);
  const byId = new Map(ended.map((span) => [span.spanContext().spanId, span]));
  const pairs = ended.flatMap((span) => {
    const parent = byId.get(span.parentSpanContext?.spanId ?? '');
    const events = span.events.map(({ time }) => ({ outer: span, times: [time] }));
    return parent ? [...events, { outer: parent, times: [span.startTime, span.endTime] }] : events;
  });
  expect(pairs).toHaveLength(300 * 10);
  const outside = pairs.filter(({ outer, times }) =>
    times
      .map(nanoseconds)
      .some((time) => time < nanoseconds(outer.startTime) || time > nanoseconds(outer.endTime)),
  );
  expect(outside.length).toBe(0);
});

function call(sequence: number, more = {}) {
  const owner = { name: 'Shop', id: 1 };
  return { sequence, time: 1.7e12, kind: 'call', owner, name: `${sequence}`, message: '', ...more } as const;
}

test('a replayed child is moved into its parent only if rounding can have put it outside', () => {
  const { logger, ended } = collectingLogger();
  const took = (duration: number) => ({ outcome: { status: 'returned', duration } });
  logger.log(call(1, took(0.5)));
  logger.log(call(2, { parent: 1, time: 1.7e12 + 1, ...took(0.25) }));
  logger.log(call(3, { parent: 1, time: 1.7e12 + 20, ...took(0.25) }));
  expect(ended.map(({ startTime, endTime }) => [startTime[1] / 1e6, endTime[1] / 1e6])).toEqual([
    [0, 0.5],
    [0.25, 0.5],
    [20, 20.25],
  ]);
});

test('beyond 10,000 running calls, the oldest span is ended with an unknown outcome', () => {
  const { logger, ended } = collectingLogger();
  for (let sequence = 1; sequence <= 10_001; sequence++) logger.log(call(sequence));
  logger.settle(call(1, { outcome: { status: 'returned', duration: 1 } }));
  expect(ended).toMatchObject([{ name: 'Shop.1', attributes: { 'debuggable.outcome': 'unknown' } }]);
});

test('beyond 10,000 ended calls, the oldest is forgotten as a parent', () => {
  const { logger, ended } = collectingLogger();
  const outcome = { status: 'returned', duration: 1 };
  for (let sequence = 1; sequence <= 10_001; sequence++) logger.log(call(sequence, { outcome }));
  logger.log(call(10_002, { kind: 'state', parent: 1 }));
  logger.log(call(10_003, { kind: 'state', parent: 2 }));
  const parents = ended.slice(-2).map((span) => span.parentSpanContext?.spanId);
  expect(parents).toEqual([undefined, ended[1]!.spanContext().spanId]);
});

test('with no provider, or no sampling, the app runs and nothing is sent', async () => {
  const errors = vi.spyOn(console, 'error');
  onTestFinished(() => errors.mockRestore());
  trace.disable();
  expect(new Shop().add(1)).toBe(1);
  const tracer = new BasicTracerProvider({ sampler: new AlwaysOffSampler() }).getTracer('test');
  DefaultDebugLogger.current = new OpenTelemetryLogger({ tracer });
  expect(new Shop().add(2)).toBe(2);
  expect(await exported()).toEqual([]);
  expect(errors).not.toHaveBeenCalled();
});

test('a provider in place of a tracer is refused', () => {
  expect(() => new OpenTelemetryLogger({ tracer: provider as never })).toThrow(/provider\.getTracer/);
});
