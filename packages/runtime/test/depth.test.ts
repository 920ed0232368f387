import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../transform/test/support/compile.ts';

/** In a process of its own, with Node's default stack, and with cold code, whose frames are the largest. */
async function evaluate(source) {
  const header =
    "import { DefaultDebugLogger, InMemoryLogger } from 'debuggable'; const log = (DefaultDebugLogger.current = new InMemoryLogger());";
  const { path } = await compile(
    { file: join(import.meta.dirname, 'deep.ts'), source: header + source },
    'instrumented',
  );
  return JSON.parse(execFileSync(process.execPath, [path], { encoding: 'utf8' }));
}

test.each([
  ['a function', '/** @Debuggable */ function down(n) { return n === 0 ? 0 : 1 + down(n - 1); }', 'down'],
  ['an arrow', '/** @Debuggable */ const down = (n) => (n === 0 ? 0 : 1 + down(n - 1));', 'down'],
  [
    'a method',
    '/** @Debuggable */ class A { at = 0; down(n) { this.at = n; return n === 0 ? 0 : 1 + this.down(n - 1); } }',
    'new A().down',
  ],
  [
    "an object's method",
    '/** @Debuggable */ const a = { down(n) { return n === 0 ? 0 : 1 + this.down(n - 1); } };',
    'a.down',
  ],
  [
    'an async function',
    '/** @Debuggable */ async function down(n) { return n === 0 ? 0 : 1 + (await down(n - 1)); }',
    'await down',
  ],
  [
    'a chain of promises',
    '/** @Debuggable */ async function down(n) { await null; return n === 0 ? 5000 : down(n - 1); }',
    'await down',
  ],
])('%s can recurse 5,000 deep, with every call logged', async (_, declaration, callee) => {
  const source = `${declaration}\nconst depth = 5000, result = ${callee}(depth);
    console.log(JSON.stringify([result, log.entries.filter((entry) => entry.outcome?.status === 'returned').length]));`;
  expect(await evaluate(source)).toEqual([5000, 5001]);
});

test("endless recursion is the app's own RangeError, and the log is sound afterwards", async () => {
  const source = `/** @Debuggable */ class A { at = 0; down() { this.at++; this.down(); } after() { this.at = -1; } }
    const a = new A();
    let name;
    try { a.down(); } catch (error) { name = error.name; }
    log.clear();
    a.after();
    console.log(JSON.stringify([name, log.messages, log.entries[0].parent ?? null]));`;
  expect(await evaluate(source)).toEqual(['RangeError', ['after()', 'at: -1'], null]);
});
