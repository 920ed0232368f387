import './support/dom.ts';
import { join } from 'node:path';
import { DefaultDebugLogger, InMemoryLogger } from 'debuggable';
import { restoreTo, returnToPresent } from 'debuggable/internal/inspect';
import { transform } from 'debuggable/transform';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { compile, importFile, load, ROOT } from './support/compile.ts';

const logger = (DefaultDebugLogger.current = new InMemoryLogger());
vi.spyOn(console, 'warn').mockImplementation(() => {});
const file = join(import.meta.dirname, 'read-tracking/program.tsx');
const scenesOf = async (mode) => (await importFile((await compile({ file }, mode)).path)).SCENES;
const { effect, reactive } = await import('vue');
const olderThanRuntime = reactive({ byId: new Map([[1, 'fern']]) });
const instrumented = await scenesOf('instrumented');
const plain = await scenesOf('plain');
// A query's result holds the time of its data, so a tick of the clock is a change.
vi.useFakeTimers({ toFake: ['Date'] });

async function reportsOf(scene, script) {
  const reports = [];
  await scene(script, (...values) => reports.push(values.join(' ')));
  return reports;
}

test.each(Object.keys(plain))('%s renders and runs as often with the tool as without', async (name) => {
  const steps = (maxLength) => fc.array(fc.nat(251), { minLength: 1, maxLength });
  logger.clear();
  await fc.assert(
    fc.asyncProperty(fc.record({ reads: steps(3), writes: steps(6) }), async (script) => {
      expect(await reportsOf(instrumented[name], script)).toEqual(await reportsOf(plain[name], script));
    }),
    { seed: 1219, numRuns: 60 },
  );
  expect(logger.messages.filter((message) => message.startsWith('logged(')).length).toBeGreaterThan(10);
  expect(logger.messages.join()).not.toContain('[unreadable]');
});

test("MobX's own source can be traced", async () => {
  const source = `
    import { autorun, observable, runInAction } from '${join(ROOT, 'node_modules/mobx/src/mobx.ts')}';
    export const seen = [];
    const state = observable({ list: [1] });
    autorun(() => seen.push(state.list.length));
    runInAction(() => state.list.push(2));`;
  const options = { root: ROOT, traceAll: true, include: ['node_modules/mobx/src', 'packages'] };
  const errors = vi.spyOn(console, 'error');
  // The traced copy must not share its global state with the installed one.
  vi.stubGlobal('__mobxGlobals', undefined)
    .stubGlobal('__mobxInstanceCount', undefined)
    .stubGlobal('__DEV__', true);
  logger.clear();
  const compilerOptions = { useDefineForClassFields: false };
  const { path } = await compile(
    { file: join(import.meta.dirname, 'main.ts'), source, options, compilerOptions },
    'instrumented',
  );
  expect((await importFile(path)).seen).toEqual([1, 2]);
  expect(errors).not.toHaveBeenCalled();
  expect(logger.messages.some((message) => message.startsWith('trackingDerivation:'))).toBe(true);
  vi.unstubAllGlobals();
});

test("a proxy of Vue's that is older than the runtime is shown, and not depended on", async () => {
  const { show } = await load('/** @Debuggable */ export function show(value) {}');
  logger.clear();
  effect(() => show(olderThanRuntime));
  olderThanRuntime.added = 1;
  olderThanRuntime.byId.set(2, 'palm');
  expect(logger.messages).toEqual(['show({ byId: Map(1) { 1 => "fern" } })']);
});

test('a file with no marker loads the runtime before MobX', () => {
  const source = "import { observable } from 'mobx';\nexport const state = observable({});";
  const file = join(import.meta.dirname, 'state.ts');
  expect(transform(source, file).code).toBe(`import "debuggable/internal"; ${source}`);
  expect(transform(source, file, { enabled: false })).toBeNull();
});

test.each([
  [
    'Vue',
    async (model, heard) => {
      const state = reactive(model);
      effect(() => heard.push(state.count));
      return state;
    },
  ],
  [
    'Valtio',
    async (model, heard) => {
      const { proxy, subscribe } = await import('valtio/vanilla');
      const state = proxy(model);
      subscribe(state, () => heard.push(state.count), true);
      return state;
    },
  ],
])('%s hears of a rewind of an annotated instance that it has wrapped', async (_, wrap) => {
  const { Counter } = await load('/** @Debuggable */ export class Counter { count = 0; dispose() {} }');
  const heard = [];
  const state = await wrap(new Counter(), heard);
  state.count = 1;
  const { sequence } = logger.entries.at(-1);
  state.count = 2;
  restoreTo(sequence, logger.entries);
  returnToPresent();
  expect(heard.slice(-4)).toEqual([1, 2, 1, 2]);
});
