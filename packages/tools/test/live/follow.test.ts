import { expect, test } from 'vitest';
import { followLiveLog, readLiveLog } from '../../src/live/client.ts';
import { COUNTER, follow, load, open, project, serve, urlOf } from './support.ts';

const START = ['(page)', '(caught-up)'];

async function followed(main = COUNTER, files = {}, options = {}) {
  const folder = project(main, '.', files);
  const server = await serve(folder, options);
  const page = await open(urlOf(server));
  const follower = follow(folder);
  await expect.poll(() => follower.lines).toContain('(caught-up)');
  return { folder, server, page, ...follower };
}

test('gives what the page holds, new entries, and the outcomes of calls from before and after', async () => {
  const { page, lines } = await followed(`${COUNTER} counter.wait(); window.finishFirst = finish;`);
  await page.evaluate('counter.add(); void counter.wait()');
  await expect.poll(() => lines.at(-1)).toBe('wait()');
  await page.evaluate('finishFirst(1); finish(Promise.reject(new Error("no")))');
  await expect
    .poll(() => lines)
    .toEqual([
      '(page)',
      'wait()',
      '(caught-up)',
      'add()',
      'count: 1',
      'wait()',
      'wait() returned',
      'wait() threw',
    ]);
});

test("gives a request's status, and a worker's entries", async () => {
  const { page, events, lines } = await followed(
    `let starts = 0;
    window.start = () => ++starts && new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });`,
    { 'src/worker.ts': 'let jobs = 0; setTimeout(() => { jobs = 7; });' },
    { auto: true, viewer: false },
  );
  const route = new Promise<any>((resolve) => page.route('**/api/cart', resolve));
  await page.evaluate('void fetch("/api/cart")');
  await expect.poll(() => lines).toContain('GET(/api/cart)');
  await (await route).fulfill({ status: 418, json: { left: 0 } });
  await expect.poll(() => JSON.stringify(events.filter(({ type }) => type === 'settled'))).toContain('418');
  await page.evaluate('void start()');
  await expect.poll(() => lines).toContain('jobs: 7');
});

test('loses and repeats nothing of a burst larger than the buffer, and says what a flood has cost', async () => {
  const { page, lines } = await followed(`${COUNTER}
    import { DefaultDebugLogger, UiDebugLogger } from 'debuggable';
    DefaultDebugLogger.current = new UiDebugLogger();`);
  await page.evaluate('for (let turn = 0; turn < 100_003; turn++) counter.count++');
  await expect
    .poll(() => lines.at(-1))
    .toBe('(The page logged faster than it could be read, and left out 3 entries here.)');
  const counts = lines.slice(START.length, -1);
  expect(counts).toHaveLength(100_000);
  expect(counts.findIndex((line, index) => line !== `count: ${index + 1}`)).toBe(-1);
});

test('carries on across a reload and a restart, with the entries logged just before leaving', async () => {
  const { server, page, lines } = await followed();
  await open(urlOf(server));
  await load(page, () => page.evaluate('counter.add(); location.reload()'));
  const reloaded = [
    ...START,
    'add()',
    'count: 1',
    '(The page was reloaded, left or closed. Waiting for the next page.)',
    ...START,
  ];
  await expect.poll(() => lines).toEqual(reloaded);

  await load(page, () => server.restart());
  const restarted = [
    ...reloaded,
    expect.stringContaining('The dev server has stopped or is restarting.'),
    ...START,
  ];
  await expect.poll(() => lines).toEqual(restarted);
  await page.evaluate('counter.count = 9');
  await expect.poll(() => lines).toEqual([...restarted, 'count: 9']);
});

test('says when the page freezes and thaws, and takes another tab once it is closed', async () => {
  const { server, page, lines } = await followed();
  const dialog = page.waitForEvent('dialog');
  await page.evaluate('setTimeout(() => { alert(); counter.count = 4; })');
  await expect.poll(() => lines.at(-1)).toContain('does not answer');
  await (await dialog).dismiss();
  await expect.poll(() => lines.slice(-2)).toEqual(['(The page answers again.)', 'count: 4']);

  await (await open(urlOf(server))).evaluate('counter.count = 5');
  await page.close();
  await expect.poll(() => lines).toContain('count: 5');
  expect(lines).toContain('(That tab has not come back, so this follows the one last used.)');
});

test('a follower hears a page that keeps no log, and leaves no work behind when it stops', async () => {
  const { folder, page, lines, stop } = await followed(`
    import { DefaultDebugLogger } from 'debuggable';
    DefaultDebugLogger.current = () => {};
    ${COUNTER}`);
  await page.evaluate('counter.add()');
  await expect.poll(() => lines.slice(-2)).toEqual(['add()', 'count: 1']);
  await stop();
  // A buffer that is still watched would make this an empty log.
  await expect.poll(() => readLiveLog(folder).catch(String)).toContain('keeps no log');
});

test('fails at once where there is no server', async () => {
  const events = followLiveLog(project(), new AbortController().signal);
  await expect(events.next()).rejects.toThrow('No Vite dev server');
});
