import { signal } from '@preact/signals-core';
import {
  Debuggable,
  debuggable,
  DefaultDebugLogger,
  InMemoryLogger,
  registerSource,
  type SourceDefinition,
  type SourceEmitter,
} from 'debuggable';
import { restoreTo, returnToPresent } from 'debuggable/internal/inspect';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';

class Atom<T = unknown> {
  readonly isAtom = true;
  readonly listeners = new Set<(value: T) => void>();
  current: T;
  constructor(value: T) {
    this.current = value;
  }
  set(value: T): void {
    this.current = value;
    for (const listener of this.listeners) listener(value);
  }
  listen(listener: (value: T) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}

const atomSource: SourceDefinition<Atom> = {
  test: (value) => Object.hasOwn(value as object, 'isAtom'),
  observe(atom, emit) {
    emit(atom.current);
    return atom.listen(emit);
  },
  write: (atom, next) => atom.set(next),
  unwrap: (atom) => atom.current,
};

@Debuggable
class Holder {
  held: unknown;
  constructor(held: unknown) {
    this.held = held;
  }
  take(_value: unknown) {}
  dispose() {}
}

const log = new InMemoryLogger();

beforeEach(() => {
  log.clear();
  DefaultDebugLogger.current = log;
});

function register(overrides: Partial<SourceDefinition<Atom>> = {}): () => void {
  const remove = registerSource({ ...atomSource, ...overrides });
  onTestFinished(remove);
  return remove;
}

function consoleErrors(): string[] {
  const messages: string[] = [];
  const spy = vi.spyOn(console, 'error').mockImplementation((message) => void messages.push(message));
  onTestFinished(() => spy.mockRestore());
  return messages;
}

test('a registered source is followed until its owner is disposed', () => {
  register();
  const atom = new Atom(1);
  const holder = new Holder(atom);
  atom.set(2);
  holder.take({ atom });
  holder.dispose();
  atom.set(3);
  expect(log.messages).toEqual(['held: 1', 'held: 2', 'take({ atom: 2 })', 'dispose()']);
  expect(atom.listeners.size).toBe(0);
});

test('a field that is given another container lets go of the first', () => {
  register();
  const [first, second] = [new Atom('a'), new Atom('b')];
  const holder = new Holder(first);
  holder.held = second;
  first.set('ignored');
  expect(log.messages).toEqual(['held: a', 'held: b']);
  expect(first.listeners.size).toBe(0);
});

test('time travel uses write, and names a source that has none', () => {
  onTestFinished(() => void returnToPresent());
  register();
  const writable = debuggable(new Atom(1));
  register({ write: undefined });
  const fixed = debuggable(new Atom(1));
  const { sequence } = log.entries.at(-1)!;
  writable.set(2);
  fixed.set(2);
  const { skipped } = restoreTo(sequence, log.entries);
  expect([writable.current, fixed.current]).toEqual([1, 2]);
  expect(skipped).toMatchObject([{ name: 'fixed', reason: 'it is read-only' }]);
});

test('the emitter logs keys, events, ends and calls', () => {
  let emit!: SourceEmitter;
  register({ observe: (_, given) => void (emit = given) });
  const holder = new Holder(new Atom(0));
  const list = [1];
  emit.keys({ list, open: false });
  const result = emit.call('open', ['now'], () => (emit.keys({ list, open: true }), 'opened'));
  list.push(2);
  emit.keys({ list, open: true }, 'list');
  emit.event('ping');
  emit.error(new Error('lost'));
  emit.complete();
  holder.dispose();
  expect(result).toBe('opened');
  expect(log.messages).toEqual([
    'held.list: [1]',
    'held.open: false',
    'held.open(now)',
    'held.open: true',
    'held.list: [1, 2]',
    'held: ping',
    'held errored: Error: lost',
    'held completed',
    'dispose()',
  ]);
  expect(log.entries[3]!.parent).toBe(log.entries[2]!.sequence);
});

test('a mutable source is read again after a change in place', () => {
  register({ mutable: true });
  const atom = debuggable(new Atom([1]));
  atom.current.push(2);
  expect(log.messages).toEqual(['atom: [1]', 'atom: [1, 2]']);
});

test('a registered source comes before the built-in ones, until it is removed', () => {
  const remove = register({ test: () => true, observe: (_, emit) => emit('mine'), unwrap: undefined });
  const first = debuggable(signal('built in'));
  remove();
  const second = debuggable(signal(first.value));
  expect(log.messages).toEqual(['first: mine', `second: ${second.value}`]);
});

test('a test or observe that throws is reported once, and the app goes on', () => {
  const errors = consoleErrors();
  const fail = () => {
    throw new Error('broken');
  };
  register({ observe: fail });
  register({ test: fail });
  for (const atom of [new Atom(1), new Atom(2)]) new Holder(atom).take(0);
  expect(log.messages).toEqual(['take(0)', 'take(0)']);
  expect(errors).toEqual([
    "[Debuggable] A source's test threw, and counts as false.",
    "[Debuggable] A source's observe threw, so held is not tracked.",
  ]);
});

test('an unwrap that throws makes the value unreadable', () => {
  register({
    unwrap() {
      throw new Error('broken');
    },
  });
  new Holder(0).take([new Atom(1)]);
  expect(log.messages).toEqual(['take([[unreadable]])']);
});

test.each([undefined, {}, { test: () => true }])(
  '%j is refused, with the shape that is needed',
  (definition) => {
    expect(() => registerSource(definition as never)).toThrow(/registerSource\(\{ test, observe \}\)/);
  },
);
