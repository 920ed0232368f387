import { join } from 'node:path';
import { toValue } from 'debuggable';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from './support/run.ts';

/*
 * Each call gets a fresh id and its caller's id as arguments, and writes its id into `mark`. So the program
 * itself says which parent each entry must have.
 */

const MARK = 'this.mark = [effect("at", id)]';
const CHILD = '(++ids, id, depth - 1)';

function statements(inGenerator) {
  const leaves = [
    MARK,
    'await null',
    'await ticks(3)',
    'await { then(resolve) { resolve() } }',
    'if (id % 3 === 0) await Promise.reject(new Error("rejected"))',
    'if (id % 4 === 0) throw new Error("thrown")',
    'if (id % 5 === 0) return ticks(1)',
    'if (id % 2 === 0) return',
    `if (depth > 0) await this.first${CHILD}`,
    `if (depth > 0) this.second${CHILD}.catch(() => { ${MARK} })`,
    `if (depth > 0) await Promise.allSettled([this.first${CHILD}, this.second${CHILD}])`,
    `if (depth > 0 && id % 3 === 1) return this.second${CHILD}`,
    `await ticks(1).then(() => { ${MARK} })`,
    `await (async () => { await null; ${MARK} })()`,
    `if (depth > 0) for (const _ of this.steps${CHILD}) { await null; ${MARK} }`,
    ...(inGenerator ? ['yield id', 'yield ticks(1)', `if (depth > 0) yield* this.stream${CHILD}`] : []),
  ];
  return fc.letrec((tie) => ({
    block: fc
      .array(tie('statement'), { minLength: 1, maxLength: 3 })
      .map((list) => `{ ${list.join('; ')}; ${MARK} }`),
    statement: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      { arbitrary: fc.constantFrom(...leaves), weight: 5 },
      fc.tuple(tie('block'), tie('block')).map(([a, b]) => `try ${a} catch { ${MARK}; ${b} }`),
      fc.tuple(tie('block'), tie('block')).map(([a, b]) => `try ${a} finally { ${MARK}; ${b} }`),
      tie('block').map((body) => `for (let i = 0; i < 2; i++) ${body}`),
      tie('block').map((body) => `for await (const _ of [1, ticks(1)]) ${body}`),
      fc
        .tuple(tie('block'), fc.constantFrom('', 'break', 'continue'))
        .map(
          ([body, jump]) => `if (depth > 0) for await (const _ of this.stream${CHILD}) { ${body}; ${jump} }`,
        ),
    ),
  })).block;
}

function program(first, second, stream) {
  return `export default async (effect) => {
    let ids = 0;
    const ticks = async (count) => { while (count-- > 0) await null; };
    /** @Debuggable */
    class Model {
      mark = [0];
      async first(id, caller, depth) ${first}
      second = async (id, caller, depth) => ${second};
      async *stream(id, caller, depth) ${stream}
      *steps(id, caller) { try { ${MARK}; yield; ${MARK}; yield; } finally { ${MARK} } }
    }
    const model = new Model();
    const outside = async () => { for (let i = 0; i < 40; i++) { await null; model.mark = [0]; } };
    const results = await Promise.allSettled([model.first(++ids, 0, 2), model.second(++ids, 0, 1), model.first(++ids, 0, 1), outside()]);
    await new Promise((resolve) => setImmediate(resolve));
    return results.map((result) => result.status);
  };`;
}

test('generated async programs keep their order of effects, and each entry has its true parent', async () => {
  let checked = 0;
  const property = fc.asyncProperty(
    statements(false),
    statements(false),
    statements(true),
    async (...bodies) => {
      const sample = { file: join(import.meta.dirname, 'generated.ts'), source: program(...bodies) };
      const plain = await run(sample, 'plain');
      const { effects, entries } = await run(sample, 'instrumented');
      expect(plain.effects.join()).not.toContain('crashed');
      expect(effects).toEqual(plain.effects);

      const calls = entries.filter((entry) => entry.kind === 'call');
      const sequences = new Map(calls.map((call) => [toValue(call.args[0]), call.sequence]));
      const expected = entries.map((entry) =>
        sequences.get(entry.args ? toValue(entry.args[1]) : toValue(entry.value)[0]),
      );
      expect(entries.map((entry) => entry.parent)).toEqual(expected);
      // A generator that yields while it is being closed never ends.
      expect(calls.filter((call) => call.outcome === undefined && call.name !== 'stream')).toEqual([]);
      checked += expected.filter(Boolean).length;
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 120 });
  expect(checked).toBeGreaterThan(2000);
});
