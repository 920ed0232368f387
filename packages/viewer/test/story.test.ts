import { UiDebugLogger, type LogEntry } from 'debuggable';
import { compileQuery, NO_FILTER, summaryLabels } from 'debuggable/internal/analysis';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../src/limits.js';
import { LogView } from '../src/model/log-view.js';
import { locate } from '../src/model/log-window.js';
import type { Line } from '../src/story/section.js';
import { entry, FakeClock, query, sequencesOf, snapshot } from './support.js';

const RETURNED = { status: 'returned', duration: 0 } as const;

class Bench {
  readonly clock = new FakeClock();
  readonly view = new LogView(query(''), this.clock);
  readonly logger: UiDebugLogger;
  time = 0;
  #sequence = 0;

  constructor(bufferSize = 1000) {
    this.logger = new UiDebugLogger({ bufferSize });
    this.view.setStory(true);
  }

  get lines(): readonly Line[] {
    this.view.receive(this.logger.entries, this.logger.dropped);
    this.clock.settle();
    const lines = this.view.store.getState().story?.lines;
    return Array.from({ length: lines?.count ?? 0 }, (_, index) => lines!.at(index)!);
  }

  get drawn(): string[] {
    return this.lines.map(
      ({ depth, entry: { name }, count }) => '  '.repeat(depth) + name + (count > 1 ? ` ×${count}` : ''),
    );
  }

  log(name: string, fields: Partial<LogEntry> = {}): number {
    this.logger.log(entry(++this.#sequence, { name, message: name, time: this.time, ...fields }));
    return this.#sequence;
  }

  call(name: string, fields: Partial<LogEntry> = {}): number {
    return this.log(name, { kind: 'call', outcome: RETURNED, ...fields });
  }

  input(name: string, ...labels: string[]): number {
    return this.call(name, { role: 'input', args: labels.map(snapshot) });
  }

  unfold(index: number): void {
    this.view.fold(this.lines[index]!, true);
  }

  summary(index: number): string {
    return summaryLabels(this.lines[index]!.chapter.summary())
      .map(({ text }) => text)
      .join(' · ');
  }
}

describe('the story', () => {
  test('is not told of a log with no input', () => {
    const bench = new Bench();
    bench.log('count');
    expect(bench.lines).toEqual([]);
    bench.input('click');
    expect(bench.drawn).toEqual(['count', 'click']);
  });

  test('hangs a late answer under its click, a render under the input, and an effect under its render', () => {
    const bench = new Bench();
    const add = bench.call('add', { parent: bench.input('click', 'Add') });
    const items = bench.log('items', { parent: add });
    const request = bench.call('POST', { parent: add, role: 'request', outcome: undefined });
    bench.log('render', { kind: 'event', role: 'render', causes: [items] });
    bench.log('total', { parent: bench.call('useEffect', { role: 'effect', causes: [items] }) });
    bench.log('tab', { parent: bench.input('click', 'Next') });
    expect(bench.summary(0)).toBe('1 pending · 2 changes · 1 request · 1 render');

    const outcome = { status: 'returned', duration: 180, value: snapshot({ status: 500 }) };
    Object.assign(bench.logger.entries[request - 1]!, { outcome });
    bench.time = 212;
    bench.log('saved', { causes: [request] });
    expect(bench.summary(0)).toBe('1 error · 3 changes · 1 request · 1 render · 212 ms');
    bench.unfold(0);
    expect(bench.drawn).toEqual([
      'click',
      '  add',
      '    items',
      '    POST',
      '      saved',
      '  render',
      '    useEffect',
      '      total',
      'click',
    ]);
  });

  test.each([
    ['a click', 'pointerdown A,mousedown A,blur B,focus A,+90,pointerup A,click A,submit F', ['click']],
    ['two clicks', 'mousedown A,click A,mousedown A,click A,click A', ['click', 'click', 'click']],
    ['a double click', 'click A,dblclick A', ['dblclick']],
    ['a press here and a later click there', 'mousedown A,+900,click B', ['mousedown', 'click']],
    ['a drag', 'pointerdown A,pointermove A,+900,pointermove B,pointerup B,click B', ['pointerdown']],
    ['two drags', 'mousedown A,mousemove A,mouseup A,mousedown A,mousemove A', ['mousedown', 'mousedown']],
    ['typing', 'keydown textbox,input textbox,+300,keydown textbox Backspace,input textbox', ['input']],
    ['typing in two fields', 'input textbox1,input textbox2', ['input', 'input']],
    ['typing with a long rest', 'input textbox,+3000,input textbox', ['input', 'input']],
    ['a click, then typing', 'click textbox,input textbox', ['click', 'input']],
    ['typing, then Enter', 'input textbox,keydown textbox Enter,submit form', ['input', 'keydown']],
    ['a checkbox', 'click checkbox,input checkbox,change checkbox', ['click']],
    ['a slider', 'pointerdown slider,+200,input slider,+200,input slider,pointerup slider', ['input']],
    ['a scroll', 'wheel A,scroll B,wheel A', ['wheel']],
  ])('tells the gestures in %s', (_, script, leads) => {
    const bench = new Bench();
    for (const step of script.split(',')) {
      const [name = '', ...labels] = step.split(' ');
      if (name.startsWith('+')) bench.time += Number(name);
      else bench.input(name, ...labels);
    }
    expect(bench.drawn).toEqual(leads);
  });

  test.each([
    ['mousemove mousemove mouseup', 'A'],
    ['pointerdown pointermove pointermove pointerup click', 'A'],
    ['mousemove mousemove', undefined],
    ['mousemove mousemove mouseup click', undefined],
  ])('takes %s for a drag of %s', (names, dragged) => {
    const bench = new Bench();
    for (const name of names.split(' ')) bench.input(name, 'A');
    expect(bench.lines.map((line) => line.chapter.gesture!.dragged)).toEqual([dragged]);
  });

  test('groups what has no input, folds repeats, and leaves an uncaught error in sight', () => {
    const bench = new Bench();
    bench.input('click');
    for (let tick = 0; tick < 5; tick++, bench.time += 5000) bench.log('now', { parent: bench.call('tick') });
    bench.log('uncaught', { kind: 'event', role: 'error' });
    bench.unfold(1);
    expect(bench.drawn).toEqual(['click', 'tick', '  tick ×5', 'uncaught']);
    bench.unfold(2);
    expect(bench.drawn.slice(2, 6)).toEqual(['  tick ×5', '    tick', '      now', '    tick']);
  });

  test('unfolds the way to an entry that something else selects, until the next', () => {
    const bench = new Bench();
    for (const name of ['a', 'b']) bench.log(name, { parent: bench.input('click') });
    expect(bench.drawn).toEqual(['click', 'click']);
    const { window } = bench.view.store.getState();
    for (const index of [1, 3]) bench.view.select(locate(window, window.entries[index]!));
    expect([bench.drawn, bench.view.store.getState().story?.cursor]).toEqual([['click', 'click', '  b'], 2]);
  });

  test('draws a chain as long as the log', () => {
    const bench = new Bench(50_000);
    for (let parent = bench.input('click'); parent < 50_000;) parent = bench.call('tick', { parent });
    bench.unfold(0);
    expect(bench.lines).toHaveLength(50_000);
  });

  test('keeps a reader’s rows, and lets go of dropped entries afterwards', () => {
    const bench = new Bench(10);
    const click = (): unknown => [bench.log('count', { parent: bench.input('click') }), bench.lines];
    for (let done = 0; done < 5; done++) click();
    bench.view.setFollowing(false);
    for (let done = 0; done < 20; done++) click();
    expect(bench.lines).toHaveLength(25);
    bench.view.setFollowing(true);
    for (let done = 0; done < 20; done++) click();
    expect(bench.lines).toHaveLength(5);
    const parent = bench.input('click');
    for (let done = 0; done < 100; done++) {
      bench.log('count', { parent });
      expect(bench.lines.at(-1)!.chapter.size).toBeLessThanOrEqual(10 * LIMITS.storySlack);
    }
  });

  test('goes on when the buffer drops entries from its middle', () => {
    const bench = new Bench();
    const click = bench.input('click');
    for (let done = 0; done < 10; done++) bench.log('count', { parent: click });
    expect(bench.summary(0)).toBe('10 changes');
    bench.log('count', { parent: click });
    bench.view.receive(bench.logger.entries.toSpliced(3, 1), 1);
    bench.clock.settle();
    expect(bench.view.store.getState().story?.lines.at(0)?.chapter.size).toBe(12);
  });

  test('shows each match of a search once, however the entries and the search were interleaved', () => {
    const step = fc.oneof(
      fc.tuple(fc.constantFrom('click', 'a', 'b'), fc.nat(6)),
      fc.constantFrom('a', 'b', null),
    );
    fc.assert(
      fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
        const bench = new Bench();
        bench.clock.step = 2;
        let last = bench.input('click');
        bench.view.setQuery(query('name:a'));
        for (const it of steps) {
          if (typeof it === 'string') bench.view.setQuery(query(`name:${it}`));
          else if (it === null) bench.view.receive(bench.logger.entries, 0);
          else if (it[0] === 'click') last = bench.input('click');
          else last = bench.call(it[0], { parent: it[1] > 0 ? last + 1 - it[1] : undefined });
          if (it === null) bench.clock.frame();
        }
        const { lines } = bench;
        const passes = bench.view.store.getState().query.test!;
        const shown = lines.filter(
          (line) => (line.depth > 0 || line.chapter.roots === 1) && passes(line.entry),
        );
        expect(shown.map((line) => line.entry.sequence).sort((a, b) => a - b)).toEqual(
          bench.logger.entries.filter(passes).map((it) => it.sequence),
        );
      }),
      { seed: 15, numRuns: 200 },
    );
  });
});

test('idle calls can be hidden, and come back when something happens beneath them', () => {
  const bench = new Bench();
  const shown = (): number[] => (bench.lines, sequencesOf(bench.view.store.getState().rows));
  const idle = bench.call('later', { parent: bench.call('outer') });
  bench.log('count', { parent: bench.call('add') });
  bench.call('fail', { outcome: { status: 'threw', duration: 0 } });
  shown();
  bench.view.setQuery(compileQuery({ ...NO_FILTER, hidesIdle: true }));
  expect(shown()).toEqual([3, 4, 5]);
  bench.log('count', { parent: idle });
  expect(shown()).toEqual([1, 2, 3, 4, 5, 6]);
});
