import type { LogEntry, ParsedLog, UiDebugLogger } from 'debuggable';
import {
  compileQuery,
  isMuted,
  messageOf,
  muteLabel,
  NO_FILTER,
  type Filter,
  type Mute,
} from 'debuggable/internal/analysis';
import { addMute, watchBuffer } from 'debuggable/internal/inspect';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { LIMITS } from '../limits.js';
import { ProblemFinder } from '../problems/problem-finder.js';
import type { Layout } from './layout.js';
import { LogView, type Clock } from './log-view.js';
import { latestRow, type Row } from './log-window.js';
import { TimeTravel } from './time-travel.js';

interface Notice {
  readonly tone: 'error' | 'warning';
  readonly text: string;
}

/** The logs that the tab's earlier pages have left. */
interface History {
  /** Their ids, latest first. */
  readonly pages: readonly string[];
  read(id: string): Promise<ParsedLog>;
  /** With `all`, what is kept of this page is forgotten too. */
  forget(all: boolean): void;
}

export interface ViewerState {
  readonly filter: Filter;
  /** The log on show: the live one, the imported one, or an earlier page's. */
  readonly view: LogView;
  readonly imported: { readonly name: string; readonly view: LogView } | undefined;
  readonly pages: History['pages'];
  readonly earlier: { readonly id: string; readonly view: LogView } | undefined;
  readonly listsProblems: boolean;
  readonly notice: Notice | undefined;
}

/** Everything that one viewer knows, with no DOM. */
export class ViewerModel {
  readonly store: StoreApi<ViewerState>;
  readonly layout: StoreApi<Layout>;
  readonly live: LogView;
  readonly timeTravel: TimeTravel;
  readonly problems: ProblemFinder;
  readonly #logger: UiDebugLogger;
  readonly #clock: Clock;
  readonly #stopLayout: () => void;
  #stopReading: (() => void) | undefined;
  #query = compileQuery(NO_FILTER);
  #history: History | undefined;
  #unmute: (() => void) | undefined;

  constructor(logger: UiDebugLogger, layout: StoreApi<Layout>, clock: Clock) {
    this.#logger = logger;
    this.#clock = clock;
    this.layout = layout;
    this.live = new LogView(this.#query, clock);
    this.timeTravel = new TimeTravel(() => logger.entries);
    this.problems = new ProblemFinder(clock);
    this.store = createStore<ViewerState>(() => ({
      filter: NO_FILTER,
      view: this.live,
      imported: undefined,
      pages: [],
      earlier: undefined,
      listsProblems: false,
      notice: undefined,
    }));
    this.#follow(layout.getState().open);
    this.#attend();
    this.live.flush();
    this.#stopLayout = layout.subscribe(({ open }, before) => {
      if (open !== before.open) this.#follow(open);
      this.#attend();
    });
  }

  /** Leaves the app as if there had been no viewer: in the present, and with nothing muted. */
  dispose(): void {
    this.#stopLayout();
    this.#stopReading?.();
    this.problems.watch(undefined);
    this.#unmute?.();
    this.timeTravel.returnToPresent();
  }

  /** All of the log on show, whatever the filter, and even what a pause keeps from view. */
  get entries(): readonly LogEntry[] {
    const { view } = this.store.getState();
    return view === this.live ? this.#logger.entries : view.store.getState().window.entries;
  }

  clear(): void {
    this.#logger.clear();
    this.#read();
    this.live.flush();
    this.forgetEarlier(true);
  }

  setFilter(change: Partial<Filter>): void {
    const filter = { ...this.store.getState().filter, ...change };
    if (filter.mutes !== this.store.getState().filter.mutes) this.#mute(filter.mutes);
    this.#query = compileQuery(filter);
    this.store.setState({ filter });
    this.store.getState().view.setQuery(this.#query);
  }

  /** Resets all of the filter but the mutes. */
  resetFilter(): void {
    this.setFilter({ ...NO_FILTER, mutes: this.store.getState().filter.mutes });
  }

  toggleKind(kind: LogEntry['kind']): void {
    const hidden = this.store.getState().filter.hiddenKinds;
    this.setFilter({
      hiddenKinds: hidden.includes(kind) ? hidden.filter((it) => it !== kind) : [...hidden, kind],
    });
  }

  setMuted(mute: Mute, muted: boolean): void {
    const others = this.store.getState().filter.mutes.filter((it) => muteLabel(it) !== muteLabel(mute));
    this.setFilter({ mutes: muted ? [...others, mute] : others });
  }

  show(view: LogView): void {
    if (view.store.getState().query !== this.#query) view.setQuery(this.#query);
    this.store.setState({ view });
    this.#attend();
  }

  openImported(name: string, entries: readonly LogEntry[]): void {
    const view = this.#viewOf(entries);
    this.store.setState({ imported: { name, view } });
    this.show(view);
  }

  closeImported(): void {
    this.show(this.live);
    this.store.setState({ imported: undefined });
  }

  setHistory(history: History): void {
    this.#history = history;
    this.store.setState({ pages: history.pages });
  }

  /** An earlier page's log is only parsed when it is asked for, so that it does not slow the start of this page. */
  async openEarlier(id: string): Promise<void> {
    try {
      const { entries, warnings } = await this.#history!.read(id);
      if (!this.store.getState().pages.includes(id)) return;
      const view = this.#viewOf(entries);
      this.store.setState({ earlier: { id, view } });
      this.show(view);
      if (warnings.length > 0) this.notify({ tone: 'warning', text: warnings.join(' ') });
    } catch (error) {
      this.store.setState(({ pages }) => ({ pages: pages.filter((other) => other !== id) }));
      this.notify({
        tone: 'warning',
        text: `The previous page's log could not be read. ${messageOf(error)}`,
      });
    }
  }

  forgetEarlier(andThisPage = false): void {
    const { view, earlier } = this.store.getState();
    if (view === earlier?.view) this.show(this.live);
    this.#history?.forget(andThisPage);
    this.store.setState({ pages: [], earlier: undefined });
  }

  listProblems(listsProblems: boolean): void {
    this.store.setState({ listsProblems });
  }

  /**
   * Shows an entry in the Log tab and selects it, resetting a filter that hides it. The entry is one of `view`,
   * by default the log on show. If that log no longer has it, a notice says so.
   */
  reveal(sequence: number, view: LogView = this.store.getState().view): void {
    this.layout.setState({ open: true });
    const find = (): Row | undefined => latestRow(view.store.getState().window, sequence);
    if (find() === undefined) {
      this.#read();
      view.flush();
    }
    const row = find();
    if (row === undefined)
      return this.notify({ tone: 'warning', text: 'That entry is no longer in the log.' });
    const mayBeIdle = this.#query.hidesIdle && row.entry.kind === 'call';
    if (mayBeIdle || this.#query.test?.(row.entry) === false) this.resetFilter();
    this.show(view);
    this.layout.setState({ tab: 'Log' });
    view.setFollowing(true);
    view.select(row);
  }

  /** Rewinds to a place on the slider, and selects its row. */
  slideTo(stop: number): void {
    const entry = this.timeTravel.entryAt(stop);
    if (entry === undefined) return;
    this.timeTravel.restore(entry);
    const { entries, first } = this.live.store.getState().window;
    const index = entries.lastIndexOf(entry);
    if (index >= 0) this.live.select({ position: first + index, entry });
  }

  returnToPresent(): void {
    let shown: Notice | undefined;
    this.timeTravel.returnToPresent((missing) => {
      const names = missing
        .slice(0, LIMITS.skipped)
        .map((it) => `${it.owner.name}.${it.name} (${it.reason})`);
      if (names.length > 0)
        this.notify((shown = { tone: 'warning', text: `Not returned to the present: ${names.join(', ')}.` }));
      else if (this.store.getState().notice === shown) this.notify(undefined);
    });
  }

  notify(notice: Notice | undefined): void {
    this.store.setState({ notice });
  }

  #viewOf(entries: readonly LogEntry[]): LogView {
    const view = new LogView(this.#query, this.#clock);
    view.receive(entries, 0);
    view.flush();
    return view;
  }

  #mute(mutes: readonly Mute[]): void {
    this.#unmute?.();
    this.#unmute = mutes.length > 0 ? addMute(this.#logger, (entry) => isMuted(mutes, entry)) : undefined;
  }

  /** The story and the problems are only worked out for the log on show, and only while they can be seen. */
  #attend(): void {
    const { open, flat, tab } = this.layout.getState();
    const { view } = this.store.getState();
    view.setStory(!flat && tab === 'Log');
    this.problems.watch(open ? view : undefined);
  }

  /** Each reading copies the buffer, so it waits until the view would show it. A hidden tab has timers, but no frames. */
  #follow(open: boolean): void {
    this.#stopReading?.();
    this.#read();
    this.live.setCollapsed(!open);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const read = (): void => {
      timer = undefined;
      this.#read();
    };
    const delay = (): number => (open ? Math.max(LIMITS.openRest, this.live.restLeft) : LIMITS.collapsedRest);
    const stop = watchBuffer(this.#logger, () => void (timer ??= setTimeout(read, delay())));
    this.#stopReading = () => {
      stop();
      clearTimeout(timer);
    };
  }

  #read(): void {
    this.live.receive(this.#logger.entries, this.#logger.dropped);
  }
}
