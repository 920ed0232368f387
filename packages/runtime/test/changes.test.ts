import { formatSnapshot, toValue } from 'debuggable';
import { expect, test } from 'vitest';
import { load, loadBox, recordLog } from './support.ts';

const log = recordLog();
const Box = await loadBox();

const lastChanges = () => changesIn(log.entries.at(-1));
const changesIn = (entry) =>
  entry.changes.map(
    ({ path, before, after }) =>
      `${path.join('.')}: ${before ? formatSnapshot(before) : '∅'} → ${after ? formatSnapshot(after) : '∅'}`,
  );

function changes(before, after) {
  const box = new Box();
  box.value = before;
  box.value = typeof after === 'function' ? after(before) : after;
  return lastChanges();
}
const todos = (length) => Array.from({ length }, (_, id) => ({ id, done: false }));

test('an entry has its value, the one before, its owner and its place', async () => {
  const { Model } = await load(
    '/** @Debuggable({ context: { team: "cart" } }) */\nexport class Model {\n  count = 1;\n  add() { this.count++; }\n}',
    {},
    'model.ts',
  );
  const before = Date.now();
  new Model().add();
  const [call, state] = log.entries;
  expect(call).toMatchObject({
    kind: 'call',
    name: 'add',
    args: [],
    location: { file: 'model.ts', line: 4, column: 3 },
  });
  expect(state).toMatchObject({
    kind: 'state',
    sequence: call.sequence + 1,
    parent: call.sequence,
    owner: call.owner,
    context: { team: 'cart' },
    location: { line: 3 },
  });
  expect([toValue(state.previous), toValue(state.value), state.changes]).toEqual([1, 2, undefined]);
  expect(state.time).toBeGreaterThanOrEqual(before);
  expect(call.outcome.duration).toBeGreaterThanOrEqual(0);
  expect(JSON.parse(JSON.stringify(state)).message).toBe('count: 2');
});

test('changes are listed by path', () => {
  expect(changes({ a: { b: 1 }, gone: 1 }, { a: { b: 2 }, added: undefined })).toEqual([
    'a.b: 1 → 2',
    'gone: 1 → ∅',
    'added: ∅ → undefined',
  ]);
  expect(
    changes(
      new Map([['k', [1]]]),
      new Map([
        ['k', [2]],
        [3, 4],
      ]),
    ),
  ).toEqual(['k.0: 1 → 2', '3: ∅ → 4']);
  expect(changes(new Set(['a', 'b']), new Set(['b', 'c']))).toEqual(['0: a → ∅', '1: ∅ → c']);
  expect(changes({ a: 1 }, [1])).toEqual([': { a: 1 } → [1]']);
  expect(changes([0], [-0])).toEqual(['0: 0 → -0']);
  expect(changes({ a: 1 }, { a: 1 })).toEqual([]);
});

test('an insertion or removal is one change, not a shift of what follows', () => {
  expect(changes([1, 2, 3], [0, 1, 2, 3])).toEqual(['0: ∅ → 0']);
  expect(changes([1, 2, 3, 4, 5], [1, 3, 5])).toEqual(['1: 2 → ∅', '3: 4 → ∅']);
});

test('an array that is pushed to and set again has the added item as its diff', () => {
  expect(changes([1], (list) => (list.push(2), list))).toEqual(['1: ∅ → 2']);
  expect(changes(todos(5000), (list) => (list.push('new'), list))).toEqual(['5000: ∅ → new']);
  expect(log.entries.at(-1).changesCut).toBe(true);
});

test('a large value keeps its changed paths, far beyond what was copied', () => {
  expect(
    changes({ todos: todos(10_000) }, (state) => ({
      todos: state.todos.map((it) => (it.id === 9000 ? { ...it, done: true } : it)),
    })),
  ).toEqual(['todos.9000.done: false → true']);
  expect(log.entries.at(-1).changesCut).toBeUndefined();
  expect(changes(todos(10_000), (list) => list.filter((it) => it.id !== 7))).toEqual([
    '7: { id: 7, done: false } → ∅',
  ]);
  expect(changes(new Map(todos(1000).entries()), (map) => new Map(map).set(900, 'x'))).toEqual([
    '900: { id: 900, done: false } → x',
  ]);
});

test('too many changes are cut, and the entry says so', () => {
  expect(changes(todos(10_000), (list) => list.toReversed())).toHaveLength(50);
  expect(log.entries.at(-1).changesCut).toBe(true);
});

test("a large value's diff hides secrets too", () => {
  const users = Array.from({ length: 500 }, () => ({ token: 'old' }));
  expect(changes(users, (list) => list.with(400, { token: 'new' }))).toEqual([
    '400.token: [redacted] → [redacted]',
  ]);
});

test('a large list that is mutated and then copied has the mutation as a change that was found late', () => {
  const mutateAndCopy = (mutate) => {
    const box = new Box();
    box.value = todos(100);
    mutate(box.value);
    box.value = [...box.value];
    const late = log.entries.at(-2);
    return [changesIn(late), late.foundLate];
  };
  expect(mutateAndCopy((list) => list.push('new'))).toEqual([['100: ∅ → new'], true]);
  expect(mutateAndCopy((list) => (list[0].done = true))).toEqual([['0.done: false → true'], true]);
  expect(mutateAndCopy((list) => (list[90].done = true))).toEqual([['90.done: false → true'], true]);
});

test('a write through an alias into a large value is logged, and one into a copy is not', async () => {
  const { Table } = await load(`/** @Debuggable({ isSingleton: true }) */ export class Table {
    constructor(public rows) {}
    finish(id) { const row = this.rows.find((it) => it.id === id); row.done = true; }
    finishAll() { for (const row of this.rows) if (row.id === 402) row.done = true; }
    copies() { const copy = this.rows.slice(); copy[0] = null; const [...rest] = this.rows; rest.pop(); }
  }`);
  const table = new Table(todos(500));
  table.finish(401);
  table.finishAll();
  table.copies();
  expect(log.entries.map((entry) => (entry.changes ? changesIn(entry) : entry.name))).toEqual([
    'finish',
    ['401.done: false → true'],
    'finishAll',
    ['402.done: false → true'],
    'copies',
  ]);
});

test('a dictionary logs each computed key, however many it has', async () => {
  const { make } = await load(`export function make(size) {
    /** @Debuggable */ const byId = Object.fromEntries(Array.from({ length: size }, (_, id) => [id, { n: 0 }]));
    const run = (item) => {
      byId[item.id] = { n: byId[7].n++ };
      const found = byId[item.id];
      found.n = 5;
      delete byId[(0, item.id)];
    };
    return { byId, run };
  }`);
  make(300).run({ id: 'new' });
  expect(log.messages).toEqual(['7: { n: 1 }', 'new: { n: 0 }', 'new: { n: 5 }', 'new: [removed]']);
  log.clear();
  make(6000).run({ id: 5999 });
  expect(log.messages).toEqual(['7: { n: 1 }', '5999: { n: 0 }', '5999: { n: 5 }', '5999: [removed]']);
  expect(toValue(log.entries[1].previous)).toEqual({ n: 0 });
});

test("the arguments of a diagram's entry hide what the diagram hides, and no more", async () => {
  await load(`/** @Debuggable({ diagram: true }) */ function send(...values) {}
    const [token, user] = ['SECRET', 'ann'];
    send(user, \`Bearer \${token}\`, { user, token }, { text: token }, token === '', { signedIn: !!token }, token && user);
    send(user, ...[token, 1]);`);
  expect(log.entries.map((entry) => entry.args.map(formatSnapshot))).toEqual([
    [
      'ann',
      '[redacted]',
      '{ user: "ann", token: [redacted] }',
      '[redacted]',
      'false',
      '{ signedIn: true }',
      'ann',
    ],
    ['ann', '[redacted]', '[redacted]'],
  ]);
});

test('a labelled secret stays hidden in the changes of a large list', () => {
  const fields = [...todos(300), { name: 'password', value: 'SECRET' }];
  expect(changes(fields, (list) => list.with(300, { name: 'password', value: 'SECRET2' }))).toEqual([
    '300.value: [redacted] → [redacted]',
  ]);
});

test('a loop over a large list does not push everything else out of the buffer', async () => {
  const { Table } = await load(`/** @Debuggable({ isSingleton: true }) */ export class Table {
    constructor(public rows) {}
    finishAll() { for (const row of this.rows) row.done = true; }
  }`);
  new Table(todos(5000)).finishAll();
  expect(log.entries.length).toBeLessThan(500);
  expect(log.entries.at(-1).changesCut).toBe(true);
});

test('a parameter becomes a secret once a file that marks its name has loaded', async () => {
  const { enter } = await load('/** @Debuggable */ export function enter(doorCode) {}');
  enter(1);
  await load('export const door = { /** @Redact */ doorCode: 0 };');
  enter(2);
  expect(log.messages).toEqual(['enter(1)', 'enter([redacted])']);
});

test('a tracked instance equals what the plain one would', () => {
  const box = new Box();
  box.value = [1];
  expect(box).toEqual({ value: [1] });
  expect(box).not.toEqual({ value: [2] });
});
