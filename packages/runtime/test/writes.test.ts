import { formatSnapshot, parseLog, serializeLog } from 'debuggable';
import { restoreTo, returnToPresent } from 'debuggable/internal/inspect';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { expectOnceCollected, load, recordLog } from './support.ts';

const log = recordLog();
afterEach(() => void returnToPresent());

const { Board, patch, asText, traced } = await load(`
  export function patch(box, changes) { Object.assign(box, changes); }
  export function asText(list) { list.push(1); list[0] += 1; return list; }
  /** @Debuggable */ export function traced(n) { return n; }
  /** @Debuggable */
  export class Board {
    constructor(public boxes) {}
    resize(box, w, helper = patch) { helper(box, { w }); }
    save() {}
    sort() { this.boxes = [...this.boxes].sort((a, b) => b.w - a.w); }
    grow() { for (const box of this.boxes.slice(200, 205)) box.w = traced(box.w + 1); }
    run(steps) { for (const step of steps) EDITS[step.edit % EDITS.length](this.boxes, this.boxes[step.at % this.boxes.length], step.at); }
    dispose() {}
  }
  const EDITS = [
    (boxes, box, n) => { box.w = n; },
    (boxes, box, n) => { box.tags.push(n); },
    (boxes, box) => { box.tags.pop(); },
    (boxes, box, n) => { box['key' + (n % 2)] = { n }; },
    (boxes, box, n) => { delete box['key' + (n % 2)]; },
    (boxes, box, n) => { boxes.push({ w: n, tags: [] }); },
    (boxes, box) => { if (boxes.length > 1) boxes.splice(boxes.indexOf(box), 1); },
    (boxes, box, n) => { boxes[n % boxes.length] = { ...box, tags: [n] }; },
    (boxes, box, n) => { boxes.splice(n % boxes.length, 0, { w: n, tags: [] }); },
    (boxes, box, n) => { [box.w, box.tags[0]] = [n, n]; },
  ];
`);

const boxesOf = (length) => Array.from({ length }, (_, w) => ({ w, tags: [] }));
const pathsOf = ({ changes }) =>
  changes.map(
    ({ path, before, after }) =>
      `${path.join('.')}: ${[before, after].map((it) => (it ? formatSnapshot(it) : '∅')).join(' → ')}`,
  );
const named = (name) => log.entries.find((entry) => entry.name === name);
const rewindTo = (entry) =>
  restoreTo(entry.sequence, log.entries)
    .skipped.filter(({ owner }) => owner.id === entry.owner.id)
    .map(({ reason }) => reason);

describe.each([3, 3000])('among %i boxes', (size) => {
  test("an instrumented helper's write is logged where it happens, and rewound exactly", () => {
    const board = new Board(boxesOf(size));
    const box = board.boxes[size - 2];
    board.resize(box, -5);
    board.save();
    board.sort();
    const [resize, change] = log.entries;
    expect([change.parent, change.foundLate, pathsOf(change)]).toEqual([
      resize.sequence,
      undefined,
      [`${size - 2}.w: ${size - 2} → -5`],
    ]);
    if (size > 100) return;
    expect([rewindTo(named('save')), board.boxes.map((it) => it.w)]).toEqual([[], [0, -5, 2]]);
    expect([rewindTo(resize), board.boxes.map((it) => it.w)]).toEqual([[], [0, 1, 2]]);
  });

  test("another helper's write is found late, has no cause, and is not rewound across", () => {
    const board = new Board(boxesOf(size));
    board.resize(board.boxes[size - 2], -5, Object.assign);
    board.save();
    board.sort();
    const sorted = board.boxes;
    expect(rewindTo(named('save'))).toEqual([expect.stringContaining('at a time that is not known')]);
    expect(board.boxes).toBe(sorted);
    const late = parseLog(serializeLog(log.entries)).entries.filter((entry) => entry.foundLate);
    expect(late.map((entry) => [entry.parent, pathsOf(entry)[0].split('.')[1]])).toEqual([
      [undefined, `w: ${size - 2} → -5`],
    ]);
  });

  test('any run of writes is rewound to the state of that moment, or named', () => {
    const step = fc.record({ edit: fc.nat(9), at: fc.nat(10_000) });
    let restored = 0;
    const property = fc.property(
      fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 }),
      (calls) => {
        log.clear();
        const board = new Board(boxesOf(Math.min(size, 300)));
        const moments = calls.map((steps) => {
          board.save();
          const moment = { entry: log.entries.at(-1), boxes: structuredClone(board.boxes) };
          board.run(steps);
          return moment;
        });
        const present = structuredClone(board.boxes);
        for (const { entry, boxes } of moments) {
          const isRestored = rewindTo(entry).length === 0;
          restored += Number(isRestored);
          expect(board.boxes).toEqual(isRestored ? boxes : present);
        }
        returnToPresent();
        expect(board.boxes).toEqual(present);
        expect(log.entries.filter((entry) => entry.foundLate)).toEqual([]);
        board.dispose();
      },
    );
    fc.assert(property, { seed: 1219, numRuns: 150 });
    expect(restored).toBeGreaterThan(150);
  });
});

test('a loop that calls a logged helper between its writes to a large value can be rewound across', () => {
  const board = new Board(boxesOf(500));
  board.grow();
  expect([rewindTo(named('grow')), board.boxes]).toEqual([[], boxesOf(500)]);
});

test("in a long loop of writes to a large list, another helper's write is found before the next one", () => {
  const board = new Board(boxesOf(300));
  for (let at = 0; at < 100; at++) {
    if (at === 40) board.boxes[250] = 1;
    board.run([{ edit: 7, at }]);
  }
  const changes = log.entries.filter(({ kind }) => kind === 'state');
  expect(changes.flatMap((entry, index) => (entry.foundLate ? [[index, ...pathsOf(entry)]] : []))).toEqual([
    [40, '250: { w: 250, tags: [] } → 1'],
  ]);
});

test('two sources that pass a list along both go on hearing of writes to its items, and to no others', () => {
  const lists = [boxesOf(20)];
  const boards = [new Board(lists[0]), new Board(lists[0])];
  for (let turn = 1; turn <= 6; turn++) {
    lists.push(lists.at(-1).with(turn, { w: -turn }));
    for (const board of boards) board.boxes = lists.at(-1);
  }
  const heard = (object, changes) => {
    log.clear();
    patch(object, changes);
    return log.entries.flatMap(pathsOf);
  };
  expect(heard(lists[6][0], { w: 9 })).toEqual(['0.w: 0 → 9', '0.w: 0 → 9']);
  expect(heard(lists[6][5], { w: 9 })).toEqual(['5.w: -5 → 9', '5.w: -5 → 9']);
  expect([heard(lists[4][5], { w: 8 }), heard(lists[4], { 19: 1 })]).toEqual([[], []]);
  boards[0].boxes = lists[4];
  expect(heard(lists[4][5], { w: 7 })).toEqual(['5.w: 8 → 7']);
});

test('a write to an object that no state holds, or holds no longer, is no entry', () => {
  const board = new Board(boxesOf(3));
  const [removed] = board.boxes;
  board.boxes = board.boxes.slice(1);
  log.clear();
  patch(removed, { w: 9 });
  patch({}, { w: 9 });
  expect(log.entries).toEqual([]);
});

test('each source that holds the object logs the write', () => {
  const boxes = boxesOf(2);
  const boards = [new Board(boxes), new Board({ first: boxes[0], byId: new Map([['a', boxes[0]]]) })];
  patch(boxes[0], { w: 7 });
  expect(log.entries.map(pathsOf)).toEqual([['0.w: 0 → 7'], ['first.w: 0 → 7', 'byId.a.w: 0 → 7']]);
  expect(boards).toHaveLength(2);
});

test('a write under a secret key of a large value shows neither value', () => {
  const board = new Board([...boxesOf(500), { token: { raw: 'old-secret-1' } }]);
  patch(board.boxes[500].token, { raw: 'new-secret-2' });
  expect(pathsOf(log.entries[0])).toEqual(['500.token: [redacted] → [redacted]']);
});

test('an object that outlives its view model does not keep it alive', async () => {
  const shared = { w: 0 };
  const make = () => {
    const boxes = [shared];
    const board = new Board(boxes);
    board.boxes = [...boxes, { board }];
    return new WeakRef(board);
  };
  const ref = make();
  log.clear();
  await expectOnceCollected(() => ref.deref()).toBeUndefined();
  expect(shared.w).toBe(0);
});

test('a function with no marker runs from its text, and a logged one names the tool and the fix', () => {
  const fromText = (fn) => new Function(`return ${fn}`)();
  expect(fromText(asText)([1])).toEqual([2, 1]);
  expect(() => fromText(traced)(1)).toThrow(/Debuggable_logs_this_function_so_mark_it_IgnoreDebuggable/);
});
