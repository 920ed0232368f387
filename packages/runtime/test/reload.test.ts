import { liveOwners } from 'debuggable/internal/inspect';
import { BehaviorSubject } from 'rxjs';
import { expect, test } from 'vitest';
import { load, recordLog } from './support.ts';

const log = recordLog();

test('ten runs of a module leave one owner for each singleton, and one entry for each change', async () => {
  globalThis.shared$ = new BehaviorSubject(0);
  const modules = [];
  for (let run = 0; run < 10; run++) {
    const source = `${'\n'.repeat(run)}import { createStore } from 'zustand/vanilla';
      /** @Debuggable */ export const store = createStore(() => ({ count: 0 }));
      /** @Debuggable */ export const watched$ = globalThis.shared$;
      /** @Debuggable({ isSingleton: true }) */ class Settings { static runs = 0; held$ = globalThis.shared$; }
      export const settings = new Settings();`;
    modules.push(await load(source, {}, 'hot.ts'));
  }
  const ids = new Set(log.entries.map((entry) => entry.owner.id));
  log.clear();
  for (const { store } of modules) store.setState({ count: 1 });
  globalThis.shared$.next(1);
  expect(log.messages).toEqual(['count: 1', 'watched$: 1', 'held$: 1']);
  expect(ids.size).toBe(3);
  expect(
    liveOwners()
      .map((owner) => owner.name)
      .sort(),
  ).toEqual(['Settings', 'Settings', 'store', 'watched$']);
});

test('an instance that a reloaded variable only pointed at goes on logging', async () => {
  globalThis.pair = await load(`import { BehaviorSubject } from 'rxjs';
    /** @Debuggable */ class Service { value$ = new BehaviorSubject(0); dispose() {} }
    export const [a, b] = [new Service(), new Service()];`);
  for (const name of ['a', 'b'])
    await load(`/** @Debuggable */ export const current = pair.${name};`, {}, 'alias.ts');
  log.clear();
  globalThis.pair.a.value$.next(1);
  expect(log.messages).toEqual(['value$: 1']);
});

test('the instance in an annotated module-level variable is replaced too', async () => {
  globalThis.feed$ = new BehaviorSubject(0);
  const source = `/** @Debuggable */ class Feed { latest$ = globalThis.feed$; dispose() {} }
    /** @Debuggable */ export const feed = new Feed();`;
  const modules = [];
  for (let run = 0; run < 3; run++) modules.push(await load(source, {}, 'instance.ts'));
  log.clear();
  globalThis.feed$.next(1);
  expect([modules.length, log.messages]).toEqual([3, ['latest$: 1']]);
});
