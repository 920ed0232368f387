/** The rows that are at least partly in view, from `firstVisible` up to `endVisible`. */
export interface VisibleRows {
  readonly firstVisible: number;
  readonly endVisible: number;
}

/** Where a key moves the selection, or undefined for a key that does not. `from` is -1 if no row is selected. */
export function moveSelection(
  key: string,
  from: number,
  count: number,
  { firstVisible, endVisible }: VisibleRows,
): number | undefined {
  const page = Math.max(1, endVisible - firstVisible - 1);
  const steps: Readonly<Record<string, number>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
  };
  const step = steps[key];
  if (count === 0) return undefined;
  if (key === 'Home' || key === 'End') return key === 'Home' ? 0 : count - 1;
  if (step === undefined) return undefined;
  if (from < 0) return step < 0 ? endVisible - 1 : firstVisible;
  return Math.max(0, Math.min(count - 1, from + step));
}
