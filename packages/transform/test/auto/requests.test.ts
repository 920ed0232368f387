import { loadAuto, log } from './support.ts';
import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toValue } from 'debuggable';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';

const ticks = async (count) => {
  for (let tick = 0; tick < count; tick++) await null;
};

// Replies come within microtasks, so those of several requests are mixed up with each other.
globalThis.fetch = async (url) => {
  const [, id, delay] = url.split('/');
  await ticks(Number(delay));
  return { status: 200, id: Number(id) };
};

/** A client that is not instrumented, and that waits before it sends and before it answers. */
async function client(id, [before, during, after]) {
  await ticks(before);
  const reply = await fetch(`/${id}/${during}`);
  await ticks(after);
  return reply;
}

const app = await loadAuto(`
  export let last = -1;
  export async function awaiting(id, delays, client) { last = (await client(id, delays)).id; }
`);

test('interleaved requests each belong to the call that asked, and each change to the request that it answers', async () => {
  const delay = fc.nat(6);
  let id = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(delay, delay, delay), { minLength: 1, maxLength: 5 }),
      async (runs) => {
        log.clear();
        // Only so many calls are followed in each period.
        await new Promise((resolve) => setTimeout(resolve, 15));
        await Promise.all(runs.map((delays) => app.awaiting(id++, delays, client)));
        const at = (sequence) => log.entries.find((entry) => entry.sequence === sequence);
        const changes = log.entries.filter(({ kind }) => kind === 'state');
        expect(changes).toHaveLength(runs.length);
        for (const { value, causes, parent } of changes) {
          const request = at(causes[0]);
          expect(request.message).toContain(`GET(/${toValue(value)}/`);
          expect(request.parent).toBe(parent);
          expect(toValue(at(parent).args[0])).toBe(toValue(value));
        }
      },
    ),
    { seed: 14, numRuns: 60 },
  );
});

test("Vitest still fails a run in which a handler throws, though the page's errors are heard", async () => {
  const root = join(import.meta.dirname, `../.tmp/uncaught-${process.pid}`);
  mkdirSync(root, { recursive: true });
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'app.js'), 'export function explode() { throw new Error("no pot"); }');
  writeFileSync(
    join(root, 'vitest.config.js'),
    `import debuggable from 'debuggable/vite';
    export default { plugins: [debuggable({ auto: true })], test: { environment: 'jsdom' } };`,
  );
  writeFileSync(
    join(root, 'app.test.js'),
    `import { addListener } from 'debuggable';
    import { test } from 'vitest';
    import { explode } from './app.js';
    test('a click', () => {
      addListener(({ role, message }) => role === 'error' && console.log('Logged', message));
      document.body.addEventListener('click', () => explode());
      document.body.click();
    });`,
  );
  const vitest = join(import.meta.dirname, '../../../../node_modules/vitest/vitest.mjs');
  const [error, output] = await new Promise((resolve) =>
    execFile(process.execPath, [vitest, 'run'], { cwd: root }, (failure, out, err) =>
      resolve([failure, out + err]),
    ),
  );
  expect(output).toContain('Logged uncaught: Error: no pot');
  expect(output).toContain('Vitest caught 1 unhandled error');
  expect(error.code).toBe(1);
});
