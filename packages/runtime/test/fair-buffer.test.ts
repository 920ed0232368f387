import { expect, test } from 'vitest';
import { FairBuffer } from '../src/loggers/fair-buffer.js';

function filler(buffer) {
  let sequence = 0;
  return (name, parent) => {
    buffer.push({ sequence: ++sequence, owner: { name: 'App', id: 1 }, name, parent });
    return sequence;
  };
}

test('a flood from one source drops its own oldest entries, and leaves the others with their causes', () => {
  const buffer = new FairBuffer(1000);
  const add = filler(buffer);
  const early = [add('move')];
  early.push(add('saved', early[0]), add('click'));
  for (let count = 0; count < 20_000; count++) add('x', add('move'));
  const entries = buffer.toArray();
  expect(entries.slice(0, 3).map(({ sequence }) => sequence)).toEqual(early);
  expect(entries.at(-1).sequence).toBe(40_003);
  expect(entries.length + buffer.dropped).toBe(40_003);
  expect(entries.length).toBeLessThanOrEqual(1000);
});

test('entries whose chains run through a busy source all keep their parents', () => {
  const buffer = new FairBuffer(1000);
  const add = filler(buffer);
  for (let click = 0; click < 300; click++) {
    let parent = add('click');
    for (let depth = 0; depth < 8; depth++) parent = add('notify', parent);
    add(`field${click % 3}`, parent);
    const entries = buffer.toArray();
    const held = new Set(entries.map(({ sequence }) => sequence));
    expect(entries.filter((it) => it.parent !== undefined && !held.has(it.parent))).toEqual([]);
  }
  expect(buffer.dropped).toBeGreaterThan(1500);
});

test.each([
  ['one endless chain', (add, previous) => add('poll', previous)],
  ['a new source for each entry', (add, previous) => add(`key${previous}`)],
])('it stays within its size under %s', (_, next) => {
  const buffer = new FairBuffer(100);
  const add = filler(buffer);
  let previous;
  for (let count = 0; count < 5000; count++) previous = next(add, previous);
  expect(buffer.toArray().length).toBeLessThanOrEqual(100);
  expect(
    buffer
      .toArray()
      .slice(-50)
      .map(({ sequence }) => sequence),
  ).toEqual(Array.from({ length: 50 }, (__, at) => 4951 + at));
});
