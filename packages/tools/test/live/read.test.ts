import { spawnSync } from 'node:child_process';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { formatSnapshot } from 'debuggable';
import debuggable from 'debuggable/vite';
import { build, type Rollup } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { readLiveLog, readLiveState } from '../../src/live/client.ts';
import { readRecords } from '../../src/live/records.ts';
import { COUNTER, load, newTab, open, project, serve, urlOf } from './support.ts';

async function messages(directory: string): Promise<string[]> {
  return (await readLiveLog(directory)).log.entries.map(({ message }) => message);
}

async function values(directory: string): Promise<string[]> {
  const state = await readLiveState(directory);
  return state.values.map(({ owner, name, value }) => `${owner}.${name}: ${formatSnapshot(value)}`);
}

test('reads the log and the state of a page with markers, from any folder of the project', async () => {
  const folder = project(COUNTER, 'client', { 'server/index.js': '' });
  const server = await serve(join(folder, 'client'), { redact: ['voucher'] }, { base: '/shop/' });
  const page = await open(`${urlOf(server)}?voucher=abcdef12&sort=name`);
  await page.evaluate('counter.add()');

  const { page: info, log } = await readLiveLog(folder);
  expect(info).toEqual({ url: `${urlOf(server)}?voucher=[redacted]&sort=name`, title: 'Shop', tabs: 1 });
  expect(log.warnings).toEqual([]);
  expect(log.entries.slice(-2)).toMatchObject([
    { message: 'add()', outcome: { status: 'returned' }, location: { file: 'src/main.ts', line: 7 } },
    { message: 'count: 1', parent: log.entries.at(-2)!.sequence },
  ]);
  for (const place of ['client/src', 'server'])
    expect(await values(join(folder, place))).toEqual(['Counter.count: 1', 'Counter.pin: [redacted]']);
  await expect(readLiveLog(project())).rejects.toThrow(
    `To read another project, run this in ${folder}/client.`,
  );
});

test.each([{ viewer: true }, { viewer: false }])('reads a page under auto with %o', async (options) => {
  const folder = project(`let total = 0; document.querySelector('button').onclick = () => { total += 2; };`);
  const page = await open(urlOf(await serve(folder, { auto: true, ...options })));
  if (options.viewer) await page.getByRole('log').waitFor();
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  const { log } = await readLiveLog(folder);
  expect(log.warnings).toEqual([]);
  expect(log.entries.map(({ message }) => message)).toEqual(
    expect.arrayContaining(['click(button "Add")', 'total: 2']),
  );
  expect((await values(folder)).join()).toMatch(/\.total: 2\b/);
});

test("state runs none of the app's code and logs nothing, and marks an unused twin", async () => {
  const folder = project(`
    import { Debuggable } from 'debuggable';
    window.runs = 0;
    @Debuggable()
    class Cart {
      items = { get total() { return ++window.runs; }, toJSON() { window.runs++; }, password: 'hunter-22' };
      touch() {}
    }
    window.carts = [new Cart(), new Cart()];
    carts[1].touch();`);
  const page = await open(urlOf(await serve(folder)));
  const before = await messages(folder);
  const state = await readLiveState(folder);
  expect(state.values.map(({ unused }) => unused)).toEqual([true, false]);
  expect(formatSnapshot(state.values[1]!.value)).toContain('password: [redacted]');
  expect(await page.evaluate('runs')).toBe(0);
  expect(await messages(folder)).toEqual(before);
});

test("reads the app's own buffer when it is full, and says what it has dropped", async () => {
  const folder = project(`${COUNTER}
    import { CompositeLogger, DefaultDebugLogger, UiDebugLogger } from 'debuggable';
    DefaultDebugLogger.current = new CompositeLogger(new UiDebugLogger({ bufferSize: 20_000 }));
    for (let turn = 0; turn < 20_500; turn++) counter.count++;`);
  await open(urlOf(await serve(folder)));
  const { log } = await readLiveLog(folder);
  const counts = Array.from({ length: 20_000 }, (_, index) => `count: ${index + 501}`);
  expect(log.entries.slice(-20_000).map(({ message }) => message)).toEqual(counts);
  expect(log.warnings).toEqual(["The page's buffer was full, and has dropped 500 entries."]);
});

test('says that the page keeps no log, and still gives its state', async () => {
  const folder = project(`
    import { DefaultDebugLogger, SilentLogger } from 'debuggable';
    DefaultDebugLogger.current = SilentLogger;
    ${COUNTER}
    counter.add();`);
  await open(urlOf(await serve(folder)));
  await expect(readLiveLog(folder)).rejects.toThrow(/keeps no log.*--follow.*UiDebugLogger/);
  expect(await values(folder)).toContain('Counter.count: 1');
});

test('says what is missing: the server, a page, or code that is recorded', async () => {
  const folder = project('');
  await expect(readLiveLog(folder)).rejects.toThrow(
    'No Vite dev server with the Debuggable plugin is running',
  );
  const server = await serve(folder);
  await expect(readLiveLog(folder)).rejects.toThrow('no page is open');
  await (await newTab()).goto(urlOf(server));
  await expect.poll(() => server.ws.clients.size).toBe(1);
  await expect(readLiveState(folder)).rejects.toThrow('has run no code that Debuggable records');
  await server.close();
  expect(readRecords()).toEqual([]);
});

test('takes the tab last used, among those of two servers, and a reload is no use', async () => {
  const folder = project();
  const [one, other] = [urlOf(await serve(folder)), urlOf(await serve(folder))];
  const tabs = [await open(`${one}?a`), await open(`${one}?b`), await open(`${other}?c`)];
  const expectTaken = (url: string) =>
    expect.poll(async () => (await readLiveLog(folder)).page).toMatchObject({ url, tabs: 3 });
  await expectTaken(`${other}?c`);
  await tabs[0]!.click('button');
  await expectTaken(`${one}?a`);
  await load(tabs[1]!, () => tabs[1]!.reload());
  await expectTaken(`${one}?a`);
  expect(await tabs[1]!.evaluate('sessionStorage.length')).toBe(0);
  await tabs[1]!.keyboard.press('x');
  await expectTaken(`${one}?b`);
});

test('says that the last used page is frozen, in place of reading another', async () => {
  const folder = project();
  const url = urlOf(await serve(folder));
  await open(url);
  const page = await open(url);
  const dialog = page.waitForEvent('dialog');
  await page.evaluate('setTimeout(alert)');
  await dialog;
  await expect(readLiveLog(folder)).rejects.toThrow(`The page at ${new URL(url).origin} does not answer.`);
  await (await dialog).dismiss();
  expect(await values(folder)).toContain('Counter.count: 0');
});

test('reads a page whose only markers are in a worker', async () => {
  const folder = project(`new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });`, '.', {
    'src/worker.ts': `${COUNTER.replaceAll('window', 'self')} counter.add();`,
  });
  await open(urlOf(await serve(folder)));
  await expect.poll(() => messages(folder)).toEqual(['add()', 'count: 1']);
});

test('works with https, and with hot updates turned off', async ({ skip }) => {
  const args =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost -keyout -';
  const { stdout: pem } = spawnSync('openssl', args.split(' '), { encoding: 'utf8' });
  skip(!pem, 'openssl is needed to make a certificate');
  const folder = project();
  await open(urlOf(await serve(folder, {}, { server: { https: { key: pem, cert: pem }, hmr: false } })));
  expect((await readLiveState(folder)).page.url).toMatch(/^https:/);
});

test('works in middleware mode', async () => {
  const folder = project();
  const outer = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void outer.close().closeAllConnections());
  const server = await serve(folder, {}, { server: { middlewareMode: true, hmr: { server: outer } } });
  outer.on('request', server.middlewares);
  await open(`http://127.0.0.1:${(outer.address() as AddressInfo).port}/`);
  expect(await values(folder)).toContain('Counter.count: 0');
  await server.close();
  expect(readRecords()).toEqual([]);
});

test('a page loads and sends nothing of an answer before it is asked, and no other client hears one', async () => {
  const folder = project();
  const url = urlOf(await serve(folder));
  const traffic = async () => {
    const page = await newTab();
    const seen = { requests: [] as string[], sent: [] as string[], received: [] as string[] };
    page.on('request', (request) => seen.requests.push(request.url()));
    page.on('websocket', (socket) => {
      socket.on('framesent', ({ payload }) => seen.sent.push(String(payload)));
      socket.on('framereceived', ({ payload }) => seen.received.push(String(payload)));
    });
    await load(page, () => page.goto(url));
    return { page, ...seen };
  };
  const bystander = await traffic();
  const asked = await traffic();
  await asked.page.evaluate('counter.add()');
  expect(asked.sent.join()).not.toContain('count');
  expect(asked.requests.join()).not.toContain('answers');

  await expect.poll(() => messages(folder)).toContain('count: 1');
  await expect.poll(() => asked.sent.join()).toContain('count: 1');
  expect(asked.requests.join()).toContain('answers');
  await expect.poll(() => bystander.received.join()).toContain('roll-call');
  expect(bystander.received.join()).not.toContain('count');
  expect(bystander.requests.join()).not.toContain('answers');
});

test('is off under Vitest, and where the plugin is', async () => {
  const folder = project();
  const underVitest = await serve(folder, {}, { plugins: [{ name: 'vitest' }] });
  await serve(folder, { enabled: false });
  const { code } = (await underVitest.transformRequest('/src/main.ts'))!;
  expect(code).toContain('createSites');
  expect(code).not.toContain('debuggable/live');
  expect(readRecords()).toEqual([]);
});

test.each([false, true])('a build has nothing of it, with enabled: %s', async (enabled) => {
  const { output } = (await build({
    root: project(),
    configFile: false,
    logLevel: 'silent',
    plugins: [debuggable({ auto: true, enabled })],
    build: { write: false },
  })) as Rollup.RollupOutput;
  const code = output.map((file) => (file.type === 'chunk' ? file.code : '')).join();
  expect(code).toContain('isReady');
  expect(code).not.toMatch(/debuggable[:/-]live|roll-call/);
  expect(readRecords()).toEqual([]);
});
