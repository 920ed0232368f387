import { DefaultDebugLogger, UiDebugLogger, type LogEntry } from 'debuggable';
import { DebuggableLogViewer } from 'debuggable/viewer';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { timeCaptures } from './captures.ts';

const HELD = 100_000;
const PER_SECOND = 10_000;
const FILL_PER_FRAME = 5000;

/** @Debuggable({ isSingleton: true }) */
class Counter {
  count = 0;
  add(by: number): void {
    this.count += by;
  }
}

const WIDE_KEYS = 90;
const WIDE_PER_FRAME = 12;

/** @Debuggable({ isSingleton: true }) */
class Settings {
  values: Record<string, number> = Object.fromEntries(
    Array.from({ length: WIDE_KEYS }, (_, index) => [`key${index}`, index]),
  );
}

const logger = (DefaultDebugLogger.current = new UiDebugLogger({ bufferSize: HELD }));
const counter = new Counter();
let printed = 0;
const owners: Counter[] = [];

/** Two entries, or the same two lines for a console panel. */
let step = (): void => counter.add(1);

/** The story's load: gestures of `steps` inputs each, where each input has one change beneath it. */
function gestures(steps: number): () => void {
  const owner = { name: 'Counter', id: 1 };
  const outcome = { status: 'returned', duration: 0 } as const;
  let sequence = 0;
  const log = (fields: Pick<LogEntry, 'kind' | 'name' | 'message'> & Partial<LogEntry>): void =>
    logger.log({ sequence: ++sequence, time: Date.now(), owner, ...fields });
  return () => {
    const name = steps === 1 ? 'click' : (sequence / 2) % steps === 0 ? 'pointerdown' : 'pointermove';
    log({ kind: 'call', role: 'input', name, message: `${name}()`, outcome });
    log({ kind: 'state', name: 'count', message: `count: ${sequence}`, parent: sequence });
  };
}

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
const viewer = (): ShadowRoot => document.querySelector('debuggable-viewer')!.shadowRoot!;

function emit(entries: number): void {
  for (let index = 0; index < entries; index += 2) step();
}

/** The milliseconds between frames until `isDone`, while `onFrame` runs in each. */
async function frameTimes(
  isDone: (elapsed: number, frames: number) => boolean,
  onFrame?: (elapsed: number) => void,
): Promise<number[]> {
  const times: number[] = [];
  await nextFrame();
  const start = performance.now();
  for (let last = start; !isDone(last - start, times.length);) {
    onFrame?.(last - start);
    await nextFrame();
    const now = performance.now();
    times.push(now - last);
    last = now;
  }
  return times;
}

/** What the benchmarks drive the page through. */
const bench = {
  mountViewer(): void {
    createRoot(document.body.appendChild(document.createElement('div'))).render(
      createElement(DebuggableLogViewer, { logger }),
    );
  },
  logGestures(steps: number): void {
    step = gestures(steps);
  },
  logToConsole(): void {
    step = () => {
      console.log('add(1)');
      console.log(`count: ${++printed}`);
    };
  },
  /** Logs in slices. Returns how many entries it got to within the time. */
  async fill(entries: number, milliseconds = Infinity): Promise<number> {
    const times = await frameTimes(
      (elapsed, frames) => frames * FILL_PER_FRAME >= entries || elapsed > milliseconds,
      () => emit(FILL_PER_FRAME),
    );
    return times.length * FILL_PER_FRAME;
  },
  /** Frame times under a steady load. A slow frame owes at most one second's entries, so that a run ends. */
  flood(milliseconds: number): Promise<number[]> {
    let last = 0;
    return frameTimes(
      (elapsed) => elapsed > milliseconds,
      (elapsed) => {
        emit((Math.min(elapsed - last, 1000) * PER_SECOND) / 1000);
        last = elapsed;
      },
    );
  },
  idle: (frames: number) => frameTimes((_, count) => count >= frames),
  /** Types into the filter box. Returns the times of the frames until a row shows `text` marked. */
  async type(text: string): Promise<number[]> {
    const input = viewer().querySelector<HTMLInputElement>('[aria-label="Filter logs"]')!;
    const marked = (row: Element): string =>
      [...row.querySelectorAll('mark')].map((mark) => mark.textContent).join('');
    const isShown = (): boolean =>
      [...viewer().querySelectorAll('[data-sequence]')].some((row) => marked(row).includes(text));
    let typed = false;
    return frameTimes(
      (elapsed) => (typed && isShown()) || elapsed > 5000,
      () => {
        if (typed) return;
        typed = true;
        Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!.call(input, text);
        input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      },
    );
  },
  addOwners(count: number): void {
    for (let index = 0; index < count; index++) owners[owners.push(new Counter()) - 1]!.add(1);
  },
  /** Ten changes a frame, spread over the owners. */
  async churn(frames: number): Promise<void> {
    let next = 0;
    await frameTimes(
      (_, count) => count >= frames,
      () => {
        for (let index = 0; index < 10; index++) owners[(next += 97) % owners.length]!.add(1);
      },
    );
  },
  /** Twelve changes a frame, each to one key of a value that has 90. */
  async changeWideValue(frames: number): Promise<void> {
    const settings = new Settings();
    let next = 0;
    await frameTimes(
      (_, count) => count >= frames,
      () => {
        for (let index = 0; index < WIDE_PER_FRAME; index++) {
          settings.values = { ...settings.values, [`key${++next % WIDE_KEYS}`]: next };
        }
      },
    );
  },
  /** How many lines a console panel is behind the last one that was printed. Undefined if it shows none. */
  backlog(): number | undefined {
    const roots = [...document.querySelectorAll('div')].flatMap((element) => [
      ...(element.shadowRoot?.children ?? []),
    ]);
    const text = [document.documentElement, ...roots]
      .flatMap((root) => [...root.querySelectorAll('*')])
      .map((it) => (it.childElementCount ? '' : it.textContent))
      .join('\n');
    const counts = Array.from(text.matchAll(/count: (\d+)/g), (match) => Number(match[1]));
    return counts.length > 0 ? 2 * (printed - counts.reduce((a, b) => Math.max(a, b))) : undefined;
  },
  timeCaptures,
  held: () => logger.entries.length,
};

Object.assign(globalThis, { bench });
export type Bench = typeof bench;
