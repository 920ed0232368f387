import { DefaultDebugLogger, toValue } from 'debuggable';
import { liveOwners, restoreTo, returnToPresent } from 'debuggable/internal/inspect';
import { BehaviorSubject } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { collectGarbage, load, recordLog } from './support.ts';

const log = recordLog();
const { Model, seal, withLocal, withLocalObject } = await load(`
  /** @Debuggable */
  export class Model {
    first = 0;
    count = 0;
    last = 0;
    set(count) { this.count = count; return count; }
    twice(count) { return this.set(count) + this.set(count); }
    fail(error) { throw error; }
    cleanUp(other) { try { return 'kept'; } finally { other.set(7); } }
    around(action) { action(); this.count = 'after'; }
    async later(action) { await null; action(); }
    dispose() {}
  }
  /** @Debuggable({ isSingleton: true }) */
  class Sealer { seal(value) { Object.seal(value); } }
  export const seal = (value) => new Sealer().seal(value);
  /** @Debuggable */
  export function withLocal(subject) {
    /** @Debuggable */
    const local = subject;
  }
  export function withLocalObject(use) {
    /** @Debuggable */
    const local = { count: 0 };
    use(local);
  }
`);

const switchOn = () => void (DefaultDebugLogger.enabled = true);
const switchOff = () => void (DefaultDebugLogger.enabled = false);
const isPlain = (object) => 'value' in Object.getOwnPropertyDescriptor(object, 'count');

function writeOften(object) {
  switchOff();
  for (let count = 1; count <= 2000; count++) object.count = count;
  expect(isPlain(object)).toBe(true);
  return object;
}

describe('a call', () => {
  test('returns and throws what it would', () => {
    const model = new Model();
    const error = new Error('no');
    switchOff();
    expect([model.twice(2), model.cleanUp(new Model()), model.around(() => model.set(1))]).toEqual([
      4,
      'kept',
      undefined,
    ]);
    expect(() => model.fail(error)).toThrow(error);
    expect(log.entries).toEqual([]);
  });

  test('keeps neither its result nor its error alive', async () => {
    const model = new Model();
    switchOff();
    const refs = [{}, new Error('no')].map((value) => new WeakRef(value));
    new Model().set(refs[0].deref());
    expect(() => model.fail(refs[1].deref())).toThrow('no');
    await collectGarbage();
    expect(refs.map((ref) => ref.deref())).toEqual([undefined, undefined]);
  });

  test('still ends its locals, and a disposal its owner', () => {
    const subject = new BehaviorSubject(0);
    const model = new Model();
    switchOff();
    withLocal(subject);
    model.dispose();
    switchOn();
    subject.next(1);
    model.count = 1;
    expect(log.entries.map((entry) => [entry.message, entry.afterDispose])).toEqual([['count: 1', true]]);
  });

  test('passes on the cause that it started under', async () => {
    const model = new Model();
    let pending;
    model.around(() => {
      switchOff();
      pending = model.later(() => model.set(1));
      model.around(switchOn);
    });
    await pending;
    const [{ sequence }] = log.entries;
    expect(log.entries.slice(1, 3).map((entry) => [entry.message, entry.parent])).toEqual([
      ['count: after', sequence],
      ['set(1)', sequence],
    ]);
  });
});

describe('a field that is written often', () => {
  test('logs again once logging is on, with the true previous value and in its old place', () => {
    const model = writeOften(new Model());
    switchOn();
    model.count = 'on';
    expect(log.entries.map((entry) => [entry.message, toValue(entry.previous)])).toEqual([
      ['count: on', 2000],
    ]);
    expect(Object.entries(model)).toEqual([
      ['first', 0],
      ['count', 'on'],
      ['last', 0],
    ]);
  });

  test('keeps its accessor while logging is on between the writes', () => {
    const model = new Model();
    for (let count = 1; count <= 4000; count++) {
      DefaultDebugLogger.enabled = count % 500 === 0;
      model.count = count;
    }
    expect(isPlain(model)).toBe(false);
  });

  test('shows its current value in the State tab', () => {
    const model = new Model();
    const source = liveOwners().at(-1).sources()[1];
    writeOften(model);
    expect(toValue(source.read())).toBe(2000);
  });

  test('has its current value back after time travel', () => {
    const model = new Model();
    model.first = 1;
    model.first = 2;
    writeOften(model);
    restoreTo(log.entries[0].sequence, log.entries);
    expect(model.first).toBe(1);
    model.count = 'rewound';
    returnToPresent();
    expect({ ...model }).toEqual({ first: 2, count: 2000, last: 0 });
  });

  test('follows a subject that it was given meanwhile', () => {
    const model = writeOften(new Model());
    model.count = new BehaviorSubject(0);
    switchOn();
    model.count.next(1);
    expect(log.messages).toEqual(['count: 1']);
  });

  test('does not bring a disposed owner back', () => {
    const before = liveOwners().at(-1)?.id ?? 0;
    const model = writeOften(new Model());
    model.dispose();
    switchOn();
    expect(liveOwners().filter((owner) => owner.id > before)).toEqual([]);
  });

  test('stays plain after the end of its scope', () => {
    let local;
    withLocalObject((object) => (local = writeOften(object)));
    switchOn();
    expect(isPlain(local)).toBe(true);
  });

  test('can be frozen, sealed and deleted', () => {
    const [frozen, sealed, deleted] = [0, 1, 2].map(() => writeOften(new Model()));
    Object.freeze(frozen);
    seal(sealed);
    delete deleted.count;
    switchOn();
    expect(() => frozen.set(1)).toThrow(TypeError);
    log.clear();
    sealed.count = 1;
    expect([frozen.count, log.messages, Object.keys(deleted)]).toEqual([
      2000,
      ['count: 1'],
      ['first', 'last'],
    ]);
  });

  test('leaves its instance one owner, also through a proxy', async () => {
    const { Lone } = await load(
      '/** @Debuggable */ export class Lone { count = 0; async run() {} dispose() {} }',
    );
    const lone = writeOften(new Lone());
    const proxy = new Proxy(lone, {});
    await proxy.run();
    switchOn();
    await Promise.all([proxy.run(), lone.run()]);
    expect(log.entries[0].owner).toBe(log.entries[1].owner);
  });

  test('does not keep its object alive', async () => {
    const ref = new WeakRef(writeOften(new Model()));
    await collectGarbage();
    expect(ref.deref()).toBeUndefined();
  });
});
