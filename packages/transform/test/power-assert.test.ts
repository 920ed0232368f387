import { DefaultDebugLogger, InMemoryLogger } from 'debuggable';
import { drawDiagram } from 'debuggable/internal/inspect';
import { expect, test } from 'vitest';
import { load } from './support/compile.ts';

const DRAWING = [
  'check(user.age > min && ok)',
  '      |    |   | |',
  '      |    17  | 18',
  '      |        false',
  '      { age: 17 }',
].join('\n');

const run = async (body, functions = ['check']) =>
  (await load(`export default (() => { ${body} })();`, { powerAssert: { functions } })).default;
const SETUP = 'const user = { age: 17 }, min = 18, ok = true; const check = (...args) => args;';

test("a call's diagram holds each sub-expression that ran", async () => {
  const logger = (DefaultDebugLogger.current = new InMemoryLogger());
  await load(`/** @Debuggable({ diagram: true }) */ function check() {}
    const user = { age: 17 }, min = 18, ok = true;
    check(user.age > min && ok);`);
  DefaultDebugLogger.current = undefined;
  expect(logger.messages).toEqual(['check(user.age > min && ok) // user={ age: 17 }, min=18']);
  expect(drawDiagram(logger.entries[0].diagram)).toBe(DRAWING);
});

test('a failed assertion gets the drawing as its message, or added to it', async () => {
  expect(await run(`${SETUP} return check(user.age > min && ok);`)).toEqual([false, DRAWING]);
  expect(await run(`${SETUP} return check(user.age > min && ok, 'Too young');`)).toEqual([
    false,
    `Too young\n${DRAWING}`,
  ]);
  expect(await run(`${SETUP} return check(user.age > min && ok, () => 'Lazy')[1]();`)).toBe(
    `Lazy\n${DRAWING}`,
  );
});

test('one that holds gets its arguments unchanged, and so does an Error given as the message', async () => {
  expect(
    await run(`${SETUP} return [check(min > 1), check(ok, 'fine'), check(!ok, new RangeError('own'))];`),
  ).toEqual([[true], [true, 'fine'], [false, new RangeError('own')]]);
});

test('a soft assertion collects a drawing for each failure', async () => {
  const failures = await run(
    `class Soft { failures = []; assert(condition, message) { if (!condition) this.failures.push(message); } }
    const soft = new Soft(), items = ['a'], password = 'hunter2';
    soft.assert(items.length === 2);
    soft.assert(items.includes('a'));
    soft.assert(password === 'letmein');
    return soft.failures;`,
    ['soft.assert'],
  );
  expect(failures).toEqual([
    ['soft.assert(items.length === 2)', '            |     |      |', '            ["a"] 1      false'].join(
      '\n',
    ),
    [
      'soft.assert(password === [redacted])',
      '            |        |',
      '            |        false',
      '            [redacted]',
    ].join('\n'),
  ]);
});

test("Node's assert shows the drawing, and each sub-expression runs once", async () => {
  const source =
    "import assert from 'node:assert'; let calls = 0; const next = () => ++calls; assert(next() > next());";
  await expect(load(source, { powerAssert: { functions: ['assert'] } })).rejects.toThrow(
    'assert(next() > next())\n       |      | |\n       1      | 2',
  );
  expect(
    await run(
      'let calls = 0; const check = (_, text) => text, next = () => ++calls; return [check(next() > next()), calls];',
    ),
  ).toEqual([
    ['check(next() > next())', '      |      | |', '      1      | 2', '             false'].join('\n'),
    2,
  ]);
});
