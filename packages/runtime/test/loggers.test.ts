import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  addListener,
  CompositeLogger,
  ConsoleLogger,
  Debuggable,
  debuggable,
  DefaultDebugLogger,
  InMemoryLogger,
  PrefixedLogger,
  SilentLogger,
  toValue,
} from 'debuggable';
import { quietConsole, sharedBuffer } from 'debuggable/internal/inspect';
import { FileLogger } from 'debuggable/node';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { load, loadBox, recordLog } from './support.ts';

const log = recordLog();
const Box = await loadBox();
const { fail } = await load('/** @Debuggable */ export function fail() { throw new Error("boom"); }');

function spyOnConsole(method) {
  const lines = [];
  vi.spyOn(console, method).mockImplementation((...args) => lines.push(args.join(' ')));
  return lines;
}
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe('which logger gets an entry', () => {
  test("the annotation's, then the plugin's, then the current default", async () => {
    const source = `import { Debuggable, debuggable, InMemoryLogger } from 'debuggable';
      export { appLogger } from './_app-logger.ts';
      export const own = new InMemoryLogger(), member = new InMemoryLogger();
      @Debuggable({ logger: own }) class Own { value = 0; @Debuggable({ logger: member }) field = 0; @Debuggable({ logger: member }) run() { this.value++; this.field++; } }
      @Debuggable class Other { other = 0 }
      const options = { logger: own };
      const run = debuggable(() => {}, options), state = debuggable({ key: 0 }, options);
      new Own().run(); new Other().other++; run(); state.key++;`;
    const built = await load(source, { defaultLogger: './_app-logger.ts#appLogger' });
    expect([built.own, built.member, built.appLogger, log].map((it) => it.messages)).toEqual([
      ['value: 1', 'run()', 'key: 1'],
      ['run()', 'field: 1'],
      ['other: 1'],
      [],
    ]);
    await load(source);
    expect(log.messages).toEqual(['other: 1']);
  });

  test('the default is read at each entry, and a call settles where it was logged', async () => {
    const { wait } = await load('/** @Debuggable */ export async function wait() { await null; }');
    const first = { log: vi.fn(), settle: vi.fn() };
    DefaultDebugLogger.current = first;
    const running = wait();
    DefaultDebugLogger.current = log;
    new Box().value = 1;
    await running;
    expect([first.log.mock.calls.length, first.settle.mock.calls[0][0].outcome.status, log.messages]).toEqual(
      [1, 'returned', ['value: 1']],
    );
  });

  test('on a server the platform default prints, and keeps nothing', () => {
    const printed = spyOnConsole('log');
    DefaultDebugLogger.current = undefined;
    new Box().value = 'daisy';
    expect([printed, sharedBuffer().entries]).toEqual([['[Debuggable] value: daisy'], []]);
  });

  test('in a browser it also records, and is quiet while a viewer shows the buffer', () => {
    const printed = spyOnConsole('log');
    vi.stubGlobal('document', {});
    DefaultDebugLogger.current = undefined;
    const box = new Box();
    box.value = 1;
    const close = quietConsole();
    box.value = 2;
    close();
    box.value = 3;
    expect(printed).toEqual(['[Debuggable] value: 1', '[Debuggable] value: 3']);
    expect(sharedBuffer().entries).toHaveLength(3);
  });
});

test('a listener hears every entry with its live owner, until it is removed', () => {
  DefaultDebugLogger.current = SilentLogger;
  const heard = [];
  const box = new Box();
  const remove = addListener((entry, receiver) => heard.push([entry.message, receiver === box]));
  box.take(1);
  remove();
  box.take(2);
  expect(heard).toEqual([['take(1)', true]]);
});

test('the run-time switch stops all capture, and no stale value is shown afterwards', () => {
  const box = new Box();
  box.value = { step: 1 };
  DefaultDebugLogger.enabled = false;
  const ownKeys = vi.fn(() => []);
  box.value = new Proxy({}, { ownKeys });
  box.take(box.value);
  DefaultDebugLogger.enabled = true;
  box.value = 3;
  DefaultDebugLogger.enabled = false;
  box.value = 4;
  DefaultDebugLogger.enabled = true;
  box.value = 5;
  expect(
    log.entries.slice(1).map(({ message, previous }) => [message, previous && toValue(previous)]),
  ).toEqual([
    ['value: 3', undefined],
    ['value: 5', 4],
  ]);
  expect(ownKeys).not.toHaveBeenCalled();
});

describe('a faulty logger', () => {
  test.each([
    ['throws', () => () => JSON.parse('{')],
    ['rejects', () => async () => JSON.parse('{')],
    ['throws when a call settles', () => ({ log() {}, settle: () => JSON.parse('{') })],
  ])('that %s is reported once, and starves neither the app nor other loggers', async (_, make) => {
    const reported = spyOnConsole('error');
    DefaultDebugLogger.current = new CompositeLogger(make(), log);
    new Box().take(1);
    new Box().take(2);
    await null;
    expect(log.messages).toEqual(['take(1)', 'take(2)']);
    expect(reported).toEqual([expect.stringContaining('A logger threw')]);
  });

  test('that is no logger at all is refused where it is given', () => {
    expect(() => new CompositeLogger(log, undefined)).toThrow(
      "CompositeLogger's argument 2 must be a function or an object with a log method",
    );
    expect(() => new PrefixedLogger('a', 'b')).toThrow(TypeError);
    expect(() => addListener(null)).toThrow('but is null');
  });
});

test('what a logger or a capture itself reaches is not logged, so neither can loop', async () => {
  const { Model } = await load(
    '/** @Debuggable */ export class Model { count = 0; add() { this.count++; } /** @Debuggable */ get double() { return this.count * 2; } }',
  );
  const model = new Model();
  const remove = addListener({ log: () => model.add(model.double), settle: () => model.add() });
  let trapped = 0;
  model.add(new Proxy({}, { ownKeys: () => (trapped++, model.add(), []) }));
  remove();
  expect(log.messages).toEqual(['add({})', `count: ${trapped + 2}`]);
  expect(model.count).toBe(trapped + 4);
});

test('ConsoleLogger prints a tag, the owner if asked, and a line for a call that threw', () => {
  const printed = spyOnConsole('log');
  DefaultDebugLogger.current = new ConsoleLogger({ tag: 'App', showOwner: true });
  new Box().value = '\u001b[31mred\nline';
  expect(fail).toThrow('boom');
  expect(printed).toEqual([
    '[App] Box.value: \\u001b[31mred\\nline',
    '[App] fail.fail()',
    '[App] fail.fail() threw Error: boom',
  ]);
});

test("captureStack gives the caller's frames alone, and ConsoleLogger prints them below", async () => {
  const printed = spyOnConsole('log');
  DefaultDebugLogger.current = new CompositeLogger(log, new ConsoleLogger());
  const { outer } = await load(`import { Subject } from 'rxjs';
    /** @Debuggable({ captureStack: true }) */ class Model { events$ = new Subject(); traced() {} }
    const model = new Model();
    model.events$.subscribe(function subscriber() { model.traced(); });
    export function outer() { model.events$.next(1); }`);
  outer();
  const { stack } = log.entries.at(-1);
  expect(stack).toMatch(/^at .*subscriber .*\n[^]*at outer /);
  expect(stack).not.toMatch(/dist.runtime|traced/);
  expect(printed.at(-1)).toMatch(/^\[Debuggable\] traced\(\)\n {4}at .*subscriber/);
});

test('PrefixedLogger prefixes a copy, whose outcome is set when the call ends', () => {
  const prefixed = new InMemoryLogger();
  DefaultDebugLogger.current = new CompositeLogger(new PrefixedLogger('[cart]', prefixed), log);
  expect(fail).toThrow('boom');
  expect([prefixed.messages, log.messages]).toEqual([['[cart] fail()'], ['fail()']]);
  expect(prefixed.entries[0]).toMatchObject({
    sequence: log.entries[0].sequence,
    outcome: { status: 'threw' },
  });
});

test('a text FileLogger makes its folders, and has written one line an entry before log returns', () => {
  const folder = mkdtempSync(join(tmpdir(), 'debuggable-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'a/b/app.log');
  const lines = () =>
    readFileSync(path, 'utf8')
      .replace(/^\d{4}-\S+Z /gm, '')
      .split('\n');
  DefaultDebugLogger.current = new FileLogger(path);
  new Box().value = 'two\r\nlines';
  DefaultDebugLogger.current = new FileLogger(path);
  new Box().value = { password: 'hunter2' };
  expect(lines()).toEqual(['[Box] value: two\\r\\nlines', '[Box] value: { password: [redacted] }', '']);
  DefaultDebugLogger.current = new FileLogger(path, { append: false });
  expect(lines()).toEqual(['']);
});

test('a marker that runs without the plugin changes nothing, and warns once with the fix', () => {
  const warned = spyOnConsole('warn');
  const value = {};
  expect([
    debuggable(value) === value,
    Debuggable(Box),
    Debuggable({})(Box, {}),
    Debuggable(Box.prototype, 'take'),
  ]).toEqual([true, undefined, undefined, undefined]);
  expect(warned).toEqual([expect.stringContaining("import debuggable from 'debuggable/vite'")]);
});

test('what a logger goes on to do later is not logged, so it cannot feed itself', async () => {
  const { listen, click, sent } = await load(
    `import { addListener } from 'debuggable';
    export const sent = [];
    function send(message) { sent.push(message); }
    export function click() {}
    export const listen = () => addListener(async (entry) => {
      if (sent.length > 20) return;
      Promise.resolve().then(() => send('then'));
      await null;
      send(entry.message);
    });`,
    { traceAll: true },
  );
  const stop = listen();
  click();
  await new Promise((resolve) => setTimeout(resolve));
  stop();
  expect(sent).toEqual(['then', 'click()']);
});

test("a file that the defaultLogger's own file imports still runs first, and logs to it", async () => {
  const { logger } = await load(
    `import { settings } from './_settings.ts';
    export { appLogger as logger } from './_configured-logger.ts';
    settings.level = 2;`,
    { defaultLogger: './_configured-logger.ts#appLogger' },
  );
  expect([logger.firstLevel, logger.messages]).toEqual([1, ['level: 2']]);
});
