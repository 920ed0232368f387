import { registerSource } from 'debuggable';
import { liveOwners } from 'debuggable/internal/inspect';
import { BehaviorSubject } from 'rxjs';
import { expect, test } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { collectGarbage, expectOnceCollected, load, recordLog } from './support.ts';

const log = recordLog();
const module = await load(`
  import { debuggable } from 'debuggable';
  import { BehaviorSubject } from 'rxjs';
  import { createStore } from 'zustand/vanilla';
  /** @Debuggable */
  export class Model {
    own$ = new BehaviorSubject(this);
    #hidden = { model: this };
    constructor(public shared) { this.own$.subscribe(() => this.#hidden); }
    async use() { await null; this.#hidden = { model: this }; }
    forward() { return this.use(); }
    dispose() {}
  }
  export function makeStore() {
    const store = debuggable(createStore((set) => ({ count: 0, add: () => set({ count: 1 }) })));
    return store;
  }
  export function watchLocally(shared) {
    /** @Debuggable */
    const local = shared;
  }
`);

const survivors = (refs) => refs.filter((ref) => ref.deref() !== undefined).length;

/** Outside the async tests, whose frames would keep the last instance in a register. */
function makeModels(count, shared, act) {
  return Array.from({ length: count }, () => {
    const model = new module.Model(shared);
    act(model);
    return new WeakRef(model);
  });
}

test.each([
  ['disposed', (model) => model.dispose()],
  ['dropped', () => {}],
])(
  '10,000 view models that are %s while watching one long-lived subject are all collected',
  async (_, end) => {
    const shared$ = new BehaviorSubject(0);
    const refs = makeModels(10_000, shared$, end);
    log.clear();
    await expectOnceCollected(() => survivors(refs)).toBe(0);
    await expectOnceCollected(() => liveOwners().filter((owner) => owner.name === 'Model')).toEqual([]);
    shared$.next(1);
    expect([shared$.observed, log.entries.length]).toEqual([false, 0]);
  },
);

test('a long-lived store, or a source of the app, is unsubscribed from once its watcher is collected', async () => {
  let watching = 0;
  const custom = { isCustom: true };
  const remove = registerSource({
    test: (value) => value === custom,
    observe: () => (watching++, () => watching--),
  });
  const refs = [custom, createStore(() => ({ count: 0 }))].flatMap((shared) =>
    makeModels(100, shared, () => {}),
  );
  expect(watching).toBe(100);
  log.clear();
  await expectOnceCollected(() => [survivors(refs), watching]).toEqual([0, 0]);
  remove();
});

test('a promise that the app keeps does not keep the owner of its call', async () => {
  const promises = [];
  const refs = makeModels(100, null, (model) => promises.push(model.forward()));
  await Promise.all(promises);
  log.clear();
  await expectOnceCollected(() => [survivors(refs), promises.length]).toEqual([0, 100]);
});

test("a call's entry does not hold its arguments", async () => {
  const model = new module.Model(null);
  const refs = makeModels(10, null, (other) => model.dispose({ other, callback: () => other }));
  const calls = log.entries.filter((entry) => entry.kind === 'call');
  log.clear();
  await expectOnceCollected(() => [survivors(refs), calls.length]).toEqual([0, 10]);
});

test('a store from a factory is observed for as long as it lives, and no longer', async () => {
  const kept = module.makeStore();
  const refs = Array.from({ length: 100 }, () => new WeakRef(module.makeStore()));
  await expectOnceCollected(() => survivors(refs)).toBe(0);
  log.clear();
  kept.setState({ count: 5 });
  expect(log.messages).toEqual(['count: 5']);
});

test('a local that watched a long-lived subject leaves nothing on it', async () => {
  const shared$ = new BehaviorSubject(0);
  for (let count = 0; count < 100; count++) module.watchLocally(shared$);
  log.clear();
  shared$.next(1);
  expect([log.entries, liveOwners().filter((owner) => owner.name === 'watchLocally')]).toEqual([[], []]);
});

test('a live instance keeps logging after a collection', async () => {
  const shared$ = new BehaviorSubject(0);
  const model = new module.Model(shared$);
  await collectGarbage();
  log.clear();
  shared$.next(1);
  expect([log.messages, model.shared]).toEqual([['shared: 1'], shared$]);
});

test('the cut copy of a huge string does not keep the string', async () => {
  const model = new module.Model(null);
  await collectGarbage();
  const before = process.memoryUsage().heapUsed;
  for (let index = 0; index < 20; index++) model.dispose(Buffer.alloc(900_000, 97 + index).latin1Slice());
  await expectOnceCollected(() => process.memoryUsage().heapUsed - before).toBeLessThan(5e6);
  expect(log.messages.at(-1)).toContain('(900000 characters)');
});

test('a loop that goes on keeps only its latest annotated locals', async () => {
  const { work } = await load(`export function* work(refs) {
    for (;;) {
      /** @Debuggable */ const job = { done: false };
      refs.push(new WeakRef(job));
      yield;
    }
  }`);
  const refs = [];
  const worker = work(refs);
  for (let turn = 0; turn < 3000; turn++) worker.next();
  // Optimized code may hold on to one.
  await expectOnceCollected(() => survivors(refs.slice(0, -1000))).toBeLessThan(5);
  expect(survivors(refs.slice(-1000))).toBe(1000);
  worker.return();
});
