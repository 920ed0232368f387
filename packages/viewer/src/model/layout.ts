import { createStore, type StoreApi } from 'zustand/vanilla';
import { LIMITS } from '../limits.js';

export type Position = 'bottom' | 'right' | 'inline';

export const TABS = ['Log', 'State', 'Timeline'] as const;

export interface Layout {
  readonly open: boolean;
  readonly position: Position;
  /** Pixels, when docked at the bottom. */
  readonly height: number;
  /** Pixels, when docked at the right. */
  readonly width: number;
  readonly tab: (typeof TABS)[number];
  /** A log with inputs is shown as the flat list, and not as a story. */
  readonly flat: boolean;
}

type Storage = Pick<globalThis.Storage, 'getItem' | 'setItem'>;

function atLeast(least: number): (value: unknown) => boolean {
  return (value) => Number.isFinite(value) && (value as number) >= least;
}

const IS_VALID: Readonly<Record<keyof Layout, (value: unknown) => boolean>> = {
  open: (value) => typeof value === 'boolean',
  position: (value) => value === 'bottom' || value === 'right',
  height: atLeast(LIMITS.minHeight),
  width: atLeast(LIMITS.minWidth),
  flat: (value) => typeof value === 'boolean',
  tab: (value) => TABS.some((tab) => tab === value),
};

function load(storage: () => Storage, key: string): Partial<Layout> {
  try {
    const saved = JSON.parse(storage().getItem(key) ?? '{}') as Record<string, unknown>;
    const valid = Object.entries(IS_VALID).filter(([name, isValid]) => isValid(saved[name]));
    return Object.fromEntries(valid.map(([name]) => [name, saved[name]]));
  } catch {
    // Blocked or corrupt storage leaves the defaults.
    return {};
  }
}

/**
 * The layout, with what the user changed before. Only changes are saved, separately for each `position`,
 * so that editing a prop still has its effect. `storage` is a function because reading `localStorage` can throw.
 */
export function createLayout(position: Position, open: boolean, storage: () => Storage): StoreApi<Layout> {
  const key = `debuggable-viewer:${position}`;
  const saved = load(storage, key);
  const store = createStore<Layout>(() => ({
    open,
    position,
    height: LIMITS.height,
    width: LIMITS.width,
    tab: 'Log',
    flat: false,
    ...saved,
    ...(position === 'inline' && { position }),
  }));
  store.subscribe((layout, before) => {
    const changed = Object.entries(layout).filter(([name, value]) => value !== before[name as keyof Layout]);
    try {
      storage().setItem(key, JSON.stringify(Object.assign(saved, Object.fromEntries(changed))));
    } catch {
      // With blocked or full storage, the layout lasts only until the page is left.
    }
  });
  return store;
}
