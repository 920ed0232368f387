import { InMemoryLogger, type LogEntry, type Snapshot } from 'debuggable';
import { createSites, track, declareVariable } from 'debuggable/internal';
import { compileQuery, NO_FILTER, type Query } from 'debuggable/internal/analysis';
import type { Clock } from '../src/model/log-view.js';
import { advance, EMPTY_WINDOW, type LogWindow } from '../src/model/log-window.js';
import type { Rows } from '../src/model/matches.js';

export function entry(sequence: number, fields: Partial<LogEntry> = {}): LogEntry {
  const owner = { name: 'Cart', id: 1 };
  return {
    sequence,
    time: sequence,
    kind: 'state',
    owner,
    name: 'count',
    message: `count: ${sequence}`,
    ...fields,
  };
}

/** The entry that the runtime logs when a field named `value` goes from `before` to `after`. */
export function changed(before: unknown, after: unknown): LogEntry {
  const logger = new InMemoryLogger();
  const [site] = createSites({ file: 'box.ts' }, [{ name: 'box', at: [1, 1] }]);
  track(declareVariable(site!, undefined, { logger }), { value: before }).value = after;
  return logger.entries[0]!;
}

export function snapshot(value: unknown): Snapshot {
  return changed(Symbol('nothing'), value).value!;
}

export function query(text: string): Query {
  return compileQuery({ ...NO_FILTER, text });
}

export function windowOf(entries: readonly LogEntry[]): LogWindow {
  return advance(EMPTY_WINDOW, entries, 0);
}

export function sequencesOf(rows: Rows): number[] {
  return Array.from({ length: rows.count }, (_, index) => rows.at(index).entry.sequence);
}

/** Each reading moves it on by `step`, and frames come when the test says. */
export class FakeClock implements Clock {
  step = 0;
  /** The delay that each frame was asked for with. */
  readonly delays: number[] = [];
  #time = 0;
  #tasks: (() => void)[] = [];

  readonly now = (): number => (this.#time += this.step);

  nextFrame(task: () => void, delay: number): void {
    this.delays.push(delay);
    this.#tasks.push(task);
  }

  pass(milliseconds: number): void {
    this.#time += milliseconds;
  }

  frame(): void {
    for (const task of this.#tasks.splice(0)) task();
  }

  settle(): void {
    while (this.#tasks.length > 0) this.frame();
  }
}
