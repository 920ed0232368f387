import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished, test } from 'vitest';
import { load, open, project, serve, urlOf } from '../live/support.js';
import { BIN } from './support.js';

/** Starts the command in a project. `printed` grows with both of its outputs. */
function start(cwd: string, ...args: string[]) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd });
  const run = { child, printed: '', ended: once(child, 'close') };
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (run.printed += text));
  onTestFinished(() => void child.kill());
  return run;
}

test('without a file, the commands and the tools read the open page, and --follow stays with it', async () => {
  const root = project();
  const url = urlOf(await serve(root));
  const page = await open(url);
  const state = start(root, 'state');
  await state.ended;
  // No entry has these values, since neither has changed.
  expect(state.printed).toBe(`Page "Shop" at ${url}\nCounter#1\n  count: 0\n  pin: [redacted]\n`);

  await page.evaluate('counter.add(), counter.add()');
  const client = new Client({ name: 'test', version: '1.0.0' });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [BIN, 'mcp'], cwd: root }),
  );
  const why = await client
    .callTool({ name: 'why', arguments: { filter: 'count' } })
    .finally(() => client.close());
  expect(why.structuredContent).toMatchObject({
    logged: [/^Page "Shop"/, /add\(\).*src\/main.ts:\d+/, /count: 1 → 2/].map((row) =>
      expect.stringMatching(row),
    ),
  });

  const text = start(root, 'log', '--follow', '--limit', '1');
  const json = start(root, 'log', 'name:count', '--follow', '--json');
  await expect
    .poll(() => text.printed)
    .toMatch(/Left out: 3 earlier entries.*\n#4 +count: 1 → 2 +Counter · from #3 add\(\)\n$/);
  await expect.poll(() => json.printed).toContain('"value":2');
  await page.evaluate('void counter.wait()');
  await expect.poll(() => text.printed).toMatch(/wait\(\) +Counter · pending\n$/);
  await page.evaluate('finish(1)');
  await expect.poll(() => text.printed).toMatch(/pending\n#5 +wait\(\) +Counter.*\n$/);

  // While the command is stopped, the next page logs more than the limit. All of that is new.
  if (process.platform !== 'win32') text.child.kill('SIGSTOP');
  try {
    await load(page, () => page.reload());
    await page.evaluate('counter.add()');
  } finally {
    if (process.platform !== 'win32') text.child.kill('SIGCONT');
  }
  await expect.poll(() => text.printed).toMatch(/reloaded[^]*\n#1 +add\(\)[^]*count: 0 → 1/);
  const values = (): unknown[] => json.printed.match(/^\{.*\n/gm)!.map((line) => JSON.parse(line).value);
  await expect.poll(values).toEqual([1, 2, 1]);
  text.child.kill('SIGINT');
  expect(await text.ended).toEqual([0, null]);
});
