import { join } from 'node:path';
import { toValue } from 'debuggable';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from './support/run.ts';

const SCALARS = ['this.a', 'this.b', 'this.#c', 'Model.s', 'this.p', 'this.late'];
const scalar = fc.constantFrom(...SCALARS);
const value = fc.constantFrom('0', '1', '-0', 'NaN', '"x"', 'null', 'undefined', 'n', ...SCALARS);
const statement = fc.oneof(
  fc
    .tuple(scalar, fc.constantFrom('=', '+=', '*=', '??=', '||=', '&&='), value)
    .map((parts) => `effect(${parts.join(' ')})`),
  fc.tuple(scalar, fc.constantFrom('++', '--')).map((parts) => `effect(${parts.join('')})`),
  fc.tuple(scalar, scalar, value).map(([a, b, fallback]) => `[${a}, ${b} = ${fallback}] = [${b}]`),
  value.map((item) => `effect(this.list.push(${item}))`),
  value.map((item) => `this.#map.set(n, ${item})`),
  value.map((item) => `this.value$.next(${item})`),
  value.map((item) => `if (n === 1) return ${item}`),
  fc.constantFrom(
    'this.list.pop()',
    'this.list.reverse()',
    'this.list = [...this.list]',
    'if (n === 2) throw new Error("thrown")',
    'this.dispose()',
  ),
  fc
    .nat(2)
    .map(
      (method) =>
        `if (n > 0) try { effect(this.m${method}(n - 1)) } catch (error) { effect(error) } finally { this.b = n }`,
    ),
);
const method = fc.record({ arrow: fc.boolean(), body: fc.array(statement, { maxLength: 5 }) });
const operation = fc.oneof(
  fc.tuple(fc.nat(2), fc.nat(3)).map(([name, n]) => `model.m${name}(${n})`),
  fc.tuple(fc.constantFrom('a', 'b', 'p'), fc.nat(2)).map(([name, n]) => `model.${name} = ${n}`),
  fc.constantFrom(
    'model.dispose()',
    'model.value$.subscribe(effect).closed',
    'model.value$.observed',
    'Object.freeze(model) && 1',
    'Object.keys(model)',
  ),
);

function program(methods, operations, derived) {
  const members = methods.map(
    ({ arrow, body }, index) => `m${index}${arrow ? ' = (n) =>' : '(n)'} { ${body.join(';\n')} };`,
  );
  return `import { BehaviorSubject } from 'rxjs';
    export default (effect) => {
      /** @Debuggable */ class Base { b = 0; dispose() {} }
      /** @Debuggable */ class Model ${derived ? 'extends Base' : ''} {
        static s = 0; a = 0; #c = 0; late; list = []; #map = new Map(); value$ = new BehaviorSubject(0);
        ${derived ? '' : 'b = 0; dispose() {}'}
        constructor(public p = 0) { ${derived ? 'super();' : ''} }
        ${members.join('\n')}
        private state() { return { a: this.a, b: this.b, '#c': this.#c, s: Model.s, p: this.p }; }
      }
      const model = new Model();
      ${operations.map((it) => `try { effect(${it}) } catch (error) { effect(error.name) }`).join('\n')}
      globalThis.finalState = model.state();
      return [model.state(), model.list, model.late];
    };`;
}

test('generated classes behave the same with and without instrumentation, and the log ends in their state', async () => {
  const property = fc.asyncProperty(
    fc.tuple(method, method, method),
    fc.array(operation, { minLength: 3, maxLength: 12 }),
    fc.boolean(),
    fc.boolean(),
    async (methods, operations, derived, useDefineForClassFields) => {
      const sample = {
        file: join(import.meta.dirname, 'generated.ts'),
        source: program(methods, operations, derived),
        compilerOptions: { useDefineForClassFields },
      };
      // The engine's message for a frozen field names the class, which the runtime's does not.
      const effectsOf = ({ effects }) => effects.map((effect) => effect.replace(/ of object '.*'/, ''));
      const plain = await run(sample, 'plain');
      const instrumented = await run(sample, 'instrumented');
      expect(plain.effects.join()).not.toContain('crashed');
      expect(effectsOf(instrumented)).toEqual(effectsOf(plain));
      for (const [name, final] of Object.entries(globalThis.finalState)) {
        const last = instrumented.entries.findLast((entry) => entry.kind === 'state' && entry.name === name);
        expect(last ? toValue(last.value) : 0, name).toBe(final);
      }
    },
  );
  await fc.assert(property, { seed: 20_261_218, numRuns: 150 });
});
