import type { LogEntry, UiDebugLogger } from 'debuggable';
import { addMute, watchBuffer } from 'debuggable/internal/inspect';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { isMuted, muteLabel, type Mute } from '../filter/mutes.js';
import { compileQuery, NO_FILTER, type Filter } from '../filter/query.js';
import { LIMITS } from '../limits.js';
import type { Layout } from './layout.js';
import { LogView, type Clock } from './log-view.js';
import { latestRow, type Row } from './log-window.js';
import { TimeTravel } from './time-travel.js';

interface Notice {
  readonly tone: 'error' | 'warning';
  readonly text: string;
}

export interface ViewerState {
  readonly filter: Filter;
  /** The log on show: the live one, or the imported one. */
  readonly view: LogView;
  readonly imported: { readonly name: string; readonly view: LogView } | undefined;
  readonly notice: Notice | undefined;
}

/** Everything that one viewer knows, with no DOM. */
export class ViewerModel {
  readonly store: StoreApi<ViewerState>;
  readonly layout: StoreApi<Layout>;
  readonly live: LogView;
  readonly timeTravel: TimeTravel;
  readonly #logger: UiDebugLogger;
  readonly #clock: Clock;
  readonly #stopLayout: () => void;
  #stopReading: (() => void) | undefined;
  #query = compileQuery(NO_FILTER);
  #unmute: (() => void) | undefined;

  constructor(logger: UiDebugLogger, layout: StoreApi<Layout>, clock: Clock) {
    this.#logger = logger;
    this.#clock = clock;
    this.layout = layout;
    this.live = new LogView(this.#query, clock);
    this.timeTravel = new TimeTravel(() => logger.entries);
    this.store = createStore<ViewerState>(() => ({
      filter: NO_FILTER,
      view: this.live,
      imported: undefined,
      notice: undefined,
    }));
    this.#follow(layout.getState().open);
    this.#tellStory();
    this.live.flush();
    this.#stopLayout = layout.subscribe(({ open }, before) => {
      if (open !== before.open) this.#follow(open);
      this.#tellStory();
    });
  }

  /** Leaves the app as if there had been no viewer: in the present, and with nothing muted. */
  dispose(): void {
    this.#stopLayout();
    this.#stopReading?.();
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
  }

  setFilter(change: Partial<Filter>): void {
    const filter = { ...this.store.getState().filter, ...change };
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
    const mutes = muted ? [...others, mute] : others;
    this.#unmute?.();
    this.#unmute = mutes.length > 0 ? addMute(this.#logger, (entry) => isMuted(mutes, entry)) : undefined;
    this.setFilter({ mutes });
  }

  show(view: LogView): void {
    if (view.store.getState().query !== this.#query) view.setQuery(this.#query);
    this.store.setState({ view });
    this.#tellStory();
  }

  openImported(name: string, entries: readonly LogEntry[]): void {
    const view = new LogView(this.#query, this.#clock);
    view.receive(entries, 0);
    view.flush();
    this.store.setState({ imported: { name, view } });
    this.show(view);
  }

  closeImported(): void {
    this.show(this.live);
    this.store.setState({ imported: undefined });
  }

  /**
   * Shows an entry in the Log tab and selects it, resetting a filter that hides it. The entry is one of `view`,
   * by default the log on show. If that log no longer has it, a notice says so.
   */
  reveal(sequence: number, view: LogView = this.store.getState().view): void {
    this.layout.setState({ open: true });
    const find = (): Row | undefined => latestRow(view.store.getState().window, sequence);
    if (find() === undefined) view.flush();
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

  #tellStory(): void {
    const { flat, tab } = this.layout.getState();
    this.store.getState().view.setStory(!flat && tab === 'Log');
  }

  /** Each batch of `entries$` is a copy of the buffer, so a collapsed viewer does without, and reads it seldom. */
  #follow(open: boolean): void {
    this.#stopReading?.();
    this.#read();
    this.live.setCollapsed(!open);
    if (open) {
      // The published list may be older than `dropped`, if an earlier subscriber has logged since.
      const subscription = this.#logger.entries$.subscribe(() => this.#read());
      this.#stopReading = () => subscription.unsubscribe();
      return;
    }
    let timer: ReturnType<typeof setTimeout> | undefined;
    const read = (): void => {
      timer = undefined;
      this.#read();
    };
    const stop = watchBuffer(this.#logger, () => void (timer ??= setTimeout(read, LIMITS.collapsedRest)));
    this.#stopReading = () => {
      stop();
      clearTimeout(timer);
    };
  }

  #read(): void {
    this.live.receive(this.#logger.entries, this.#logger.dropped);
  }
}
