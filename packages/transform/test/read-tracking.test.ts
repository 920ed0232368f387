import './support/dom.ts';
import { join } from 'node:path';
import { DefaultDebugLogger, InMemoryLogger } from 'debuggable';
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
