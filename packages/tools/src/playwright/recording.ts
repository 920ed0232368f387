import { setTimeout } from 'node:timers/promises';
import type { BrowserContext, Frame } from '@playwright/test';
import { parseLog, type LogEntry } from 'debuggable';
import { BINDING, type Binding } from 'debuggable/internal/inspect';

/** What the pages of a test have logged, across reloads, navigations, frames and tabs. */
export interface DebugLog {
  /** Oldest first. */
  entries(): Promise<LogEntry[]>;
  messages(): Promise<string[]>;
  /** Leaves out all that was logged so far. The file that a failed test gets still has it. */
  clear(): Promise<void>;
}

/** How long a read waits for a page that does not answer: it may be hung, or showing a dialog. */
const ANSWER_MS = 2000;

const recordings = new WeakMap<BrowserContext, Recording>();

export class Recording implements DebugLog {
  /** A log file, with one run for each page load. Empty if no page has run marked code. */
  text = '';
  /** No test is running, so nothing is worth waiting for. */
  ended = true;
  #headers = '';
  readonly #frames = new Set<Frame>();
  /** The run of each entry, in the order of arrival. */
  readonly #arrivals: string[] = [];
  /** How many entries each run has, in the order of their headers. */
  readonly #sizes = new Map<string, number>();
  #parsed: LogEntry[] | undefined = [];
  #cleared = 0;

  /** A binding cannot be exposed twice, so a context that outlives a test keeps its recording. */
  static async of(context: BrowserContext): Promise<Recording> {
    const known = recordings.get(context);
    if (known !== undefined) return known;
    const recording = new Recording();
    await context.exposeBinding(BINDING, ({ frame }, lines: string) => recording.#receive(frame, lines));
    recordings.set(context, recording);
    return recording;
  }

  /** Starts a test's log. The headers stay, since a page of an earlier test may go on with its run. */
  async begin(): Promise<void> {
    await this.catchUp();
    this.ended = false;
    this.text = this.#headers;
    this.#parsed = [];
    this.#arrivals.length = this.#cleared = 0;
    for (const run of this.#sizes.keys()) this.#sizes.set(run, 0);
  }

  async entries(): Promise<LogEntry[]> {
    await this.catchUp();
    return (this.#parsed ??= this.#parse()).slice(this.#cleared);
  }

  async messages(): Promise<string[]> {
    return (await this.entries()).map(({ message }) => message);
  }

  async clear(): Promise<void> {
    await this.catchUp();
    this.#cleared = this.#arrivals.length;
  }

  /** Waits for what the pages have sent so far. Their messages keep their order, so an empty one marks the end. */
  async catchUp(): Promise<void> {
    const answers = [...this.#frames].map(async (frame) => {
      if (frame.isDetached() || frame.page().isClosed()) return void this.#frames.delete(frame);
      await frame.evaluate((name) => (globalThis as unknown as Record<string, Binding>)[name]?.(''), BINDING);
    });
    // A frame that fails to answer has navigated or closed, and has nothing more to send.
    await Promise.race([Promise.allSettled(answers), setTimeout(ANSWER_MS, undefined, { ref: false })]);
  }

  #receive(frame: Frame, lines: string): void {
    if (lines === '') return;
    this.#frames.add(frame);
    this.text += lines;
    this.#parsed = undefined;
    for (const line of lines.trimEnd().split('\n')) {
      const { type, run } = JSON.parse(line) as { type?: string; run: string };
      if (type === undefined) this.#headers += `${line}\n`;
      if (type === 'entry') this.#arrivals.push(run);
      this.#sizes.set(run, (this.#sizes.get(run) ?? 0) + (type === 'entry' ? 1 : 0));
    }
  }

  /** A file is read run after run, but pages that are open together take turns. */
  #parse(): LogEntry[] {
    const { entries } = parseLog(this.text);
    const runs = new Map([...this.#sizes].map(([run, size]) => [run, entries.splice(0, size).values()]));
    return this.#arrivals.map((run) => runs.get(run)!.next().value!);
  }
}
