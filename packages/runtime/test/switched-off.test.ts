import { DefaultDebugLogger, toValue } from 'debuggable';
import { liveOwners } from 'debuggable/internal/inspect';
import { BehaviorSubject } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { expectOnceCollected, load, recordLog } from './support.ts';

const log = recordLog();
const { Model, withLocal } = await load(`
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
  /** @Debuggable */
  export function withLocal(subject) {
    /** @Debuggable */
    const local = subject;
  }
`);

const switchOn = () => void (DefaultDebugLogger.enabled = true);
const switchOff = () => void (DefaultDebugLogger.enabled = false);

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
    await expectOnceCollected(() => refs.map((ref) => ref.deref())).toEqual([undefined, undefined]);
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

describe('a field', () => {
  test('logs again once logging is on, with the true previous value', () => {
    const model = new Model();
    switchOff();
    for (let count = 1; count <= 2000; count++) model.count = count;
    switchOn();
    model.count = 'on';
    expect(log.entries.map((entry) => [entry.message, toValue(entry.previous)])).toEqual([
      ['count: on', 2000],
    ]);
  });

  test('shows its current value in the State tab', () => {
    const model = new Model();
    const source = liveOwners().at(-1).sources()[1];
    switchOff();
    model.count = 5;
    expect(toValue(source.read())).toBe(5);
  });

  test('follows a subject that it was given meanwhile', () => {
    const model = new Model();
    switchOff();
    model.count = new BehaviorSubject(0);
    switchOn();
    model.count.next(1);
    expect(log.messages).toEqual(['count: 1']);
  });
});
