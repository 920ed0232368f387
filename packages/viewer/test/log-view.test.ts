import { UiDebugLogger, type LogEntry } from 'debuggable';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../src/limits.js';
import { LogView, selectedIndex, type LogFrame } from '../src/model/log-view.js';
import { entry, FakeClock, query, sequencesOf, snapshot } from './support.js';

class Bench {
  readonly clock = new FakeClock();
  readonly view = new LogView(query(''), this.clock);
  readonly logger: UiDebugLogger;
  #sequence = 0;

  constructor(bufferSize: number) {
    this.logger = new UiDebugLogger({ bufferSize });
  }

  get frame(): LogFrame {
    return this.view.store.getState();
  }

  get shown(): number[] {
    return sequencesOf(this.frame.rows);
  }

  log(count: number, make: (sequence: number) => LogEntry = entry): void {
    for (let done = 0; done < count; done++) this.logger.log(make(++this.#sequence));
    this.view.receive(this.logger.entries, this.logger.dropped);
  }

  logAndDraw(count: number, make?: (sequence: number) => LogEntry): void {
    this.log(count, make);
    this.clock.frame();
  }
}

describe('a log view', () => {
  test('follows the tail of a full ring, publishing once a frame', () => {
    const bench = new Bench(3);
    let published = 0;
    bench.view.store.subscribe(() => published++);
    for (let batch = 0; batch < 5; batch++) bench.log(2);
    bench.clock.frame();
    expect([published, bench.shown, bench.frame.window.dropped]).toEqual([1, [8, 9, 10], 7]);
  });

  test('keeps a reader’s rows as they are dropped, adds new ones with no gap, and counts them all', () => {
    const bench = new Bench(3);
    bench.logAndDraw(3);
    bench.view.setFollowing(false);
    bench.logAndDraw(2);
    expect(bench.shown).toEqual([1, 2, 3, 4, 5]);
    bench.logAndDraw(10);
    bench.logAndDraw(1);
    expect([bench.shown, bench.frame.unseen]).toEqual([[1, 2, 3, 4, 5], 13]);
    bench.view.setFollowing(true);
    expect([bench.shown, bench.frame.unseen]).toEqual([[14, 15, 16], 0]);
  });

  test('rests after a burst, but not for a search', () => {
    const bench = new Bench(1000);
    bench.logAndDraw(1);
    bench.logAndDraw(500);
    bench.log(1);
    expect(bench.clock.delays).toEqual([0, LIMITS.shortestRest, LIMITS.longestRest]);
    bench.clock.step = 1;
    bench.view.setQuery(query('count'));
    expect(bench.clock.delays.slice(3)).toEqual([0]);
  });

  test('rests longer while the log keeps changing, and not at all after a quiet spell', () => {
    const bench = new Bench(1000);
    for (let turn = 0; turn < 5; turn++) {
      bench.log(1);
      bench.clock.pass(bench.clock.delays.at(-1)!);
      bench.clock.frame();
    }
    bench.clock.pass(1000);
    bench.logAndDraw(1);
    bench.log(1);
    expect(bench.clock.delays).toEqual([0, 100, 200, 250, 250, 0, 100]);
  });

  test('publishes once more after a flood, and then stops', () => {
    const bench = new Bench(1000);
    bench.logAndDraw(500);
    let published = 0;
    bench.view.store.subscribe(() => published++);
    bench.clock.settle();
    expect(published).toBe(1);
  });

  test('only counts while collapsed, and filters what it missed on opening', () => {
    const bench = new Bench(100);
    let reads = 0;
    const counting = (sequence: number): LogEntry =>
      Object.defineProperty(entry(sequence), 'message', { get: () => (reads++, `count: ${sequence}`) });
    bench.view.setQuery(query('7'));
    bench.view.setCollapsed(true);
    bench.logAndDraw(10, counting);
    bench.logAndDraw(10, counting);
    expect([reads, bench.frame.window.entries.length]).toEqual([0, 20]);
    expect(bench.clock.delays.at(-1)).toBe(LIMITS.pollInterval);
    bench.view.setCollapsed(false);
    expect(bench.shown).toEqual([7, 17]);
  });

  test('holds a bounded number of rows for a reader', () => {
    const bench = new Bench(1000);
    bench.logAndDraw(1000);
    bench.view.setFollowing(false);
    for (let batch = 0; batch < 30; batch++) bench.logAndDraw(500);
    expect(bench.frame.rows.count).toBe(1000 + LIMITS.heldGrowth);
  });

  test('can be filtered while paused, and catches up on resuming', () => {
    const bench = new Bench(3);
    bench.logAndDraw(3);
    bench.view.setPaused(true);
    bench.logAndDraw(9);
    bench.view.setQuery(query('2'));
    expect([bench.shown, bench.frame.waiting]).toEqual([[2], 9]);
    bench.view.setPaused(false);
    expect(bench.shown).toEqual([12]);
  });

  test('lets go of held and selected rows when the logger is cleared', () => {
    const bench = new Bench(5);
    bench.logAndDraw(3);
    bench.view.select(bench.frame.rows.at(1));
    bench.view.setFollowing(false);
    expect(selectedIndex(bench.frame)).toBe(1);
    bench.logger.clear();
    bench.logAndDraw(4);
    expect([bench.shown, bench.frame.selected, bench.frame.following]).toEqual([
      [4, 5, 6, 7],
      undefined,
      true,
    ]);
  });
});

describe('filtering', () => {
  test('gives the newest matches at once, and the rest over later frames', () => {
    const bench = new Bench(1000);
    bench.logAndDraw(1000);
    bench.clock.step = 1;
    bench.view.setQuery(query('/9$/'));
    expect([bench.shown, bench.frame.searching]).toEqual([[999], true]);
    bench.view.setFollowing(false);
    bench.clock.settle();
    expect(bench.frame).toMatchObject({ rows: { count: 100 }, prepended: 99, unseen: 0, searching: false });
  });

  test('reads each entry once', () => {
    const bench = new Bench(100);
    let reads = 0;
    const counting = (sequence: number): LogEntry =>
      Object.defineProperty(entry(sequence), 'message', { get: () => `read ${++reads}` });
    bench.view.setQuery(query('read'));
    for (let batch = 0; batch < 20; batch++) bench.logAndDraw(10, counting);
    expect(reads).toBe(200);
  });

  test('tests only the earlier matches after a keystroke that narrows the filter', () => {
    const bench = new Bench(1000);
    let reads = 0;
    bench.logAndDraw(1000, (sequence) =>
      Object.defineProperty(entry(sequence), 'message', { get: () => (reads++, `n${sequence};`) }),
    );
    const readsFor = (text) => {
      reads = 0;
      bench.view.setQuery(query(text));
      return [reads, bench.shown.length];
    };
    expect(['n9', 'n99', 'n99 ;', 'n9'].map(readsFor)).toEqual([
      [1000, 111],
      [111, 11],
      [22, 11],
      [1000, 111],
    ]);
  });

  test('finds, after such a keystroke, a result that came later and a file that is now named', () => {
    const bench = new Bench(10);
    const location = { file: 'src/cart.ts', line: 1, column: 1 };
    bench.logAndDraw(2, (sequence) => entry(sequence, { kind: 'call', location }));
    bench.view.setQuery(query('fe'));
    const outcome = { status: 'returned', duration: 1, value: snapshot('fern') };
    Object.assign(bench.logger.entries[0]!, { outcome });
    bench.view.setQuery(query('fern'));
    expect(bench.shown).toEqual([1]);
    for (const text of ['src/cart.t', 'src/cart.ts']) bench.view.setQuery(query(text));
    expect(bench.shown).toEqual([1, 2]);
  });

  test('is given up when single entries take too long', () => {
    const bench = new Bench(100);
    bench.logAndDraw(100);
    bench.clock.step = LIMITS.slowEntry + 1;
    bench.view.setQuery(query('count'));
    bench.clock.settle();
    expect(bench.frame).toMatchObject({
      tooSlow: true,
      searching: false,
      rows: { count: LIMITS.slowFrames },
    });
  });

  test.each([
    ['is:error', [], [2]],
    ['is:pending', [1, 2, 3], [1, 3]],
  ])('%s looks again at a call that ends later', (text, before, after) => {
    const bench = new Bench(10);
    bench.view.setQuery(query(text));
    bench.logAndDraw(3, (sequence) => entry(sequence, { kind: 'call' }));
    expect(bench.shown).toEqual(before);
    Object.assign(bench.logger.entries[1]!, { outcome: { status: 'threw', duration: 1 } });
    bench.logAndDraw(0);
    expect(bench.shown).toEqual(after);
  });

  test('ends up as a plain filter of the buffer, whatever happened on the way', () => {
    const step = fc.oneof(
      fc.nat(70),
      fc.constantFrom('', '1', '12', '1 3', '12 -3', '-2', '-21', '/[05]$/'),
      fc.constantFrom(true, false, null),
    );
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 50 }), fc.array(step, { maxLength: 30 }), (size, steps) => {
        const bench = new Bench(size);
        bench.clock.step = 1;
        for (const it of steps) {
          if (typeof it === 'number') bench.logAndDraw(it);
          else if (typeof it === 'string') bench.view.setQuery(query(it));
          else if (it === null) bench.logger.clear();
          else bench.view.setFollowing(it);
          expect(bench.shown).toEqual([...new Set(bench.shown)].sort((a, b) => a - b));
        }
        bench.log(0);
        bench.view.setFollowing(true);
        bench.clock.settle();
        const passes = bench.frame.query.test ?? (() => true);
        expect(bench.shown).toEqual(bench.logger.entries.filter(passes).map((it) => it.sequence));
      }),
      { seed: 20262, numRuns: 500 },
    );
  });
});
