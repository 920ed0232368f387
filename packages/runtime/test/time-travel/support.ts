import { DefaultDebugLogger, InMemoryLogger } from 'debuggable';
import { checkRewind, restoreTo, returnToPresent, settleRewind } from 'debuggable/internal/inspect';
import type { RestoreReport } from 'debuggable/internal/inspect';
import { act, createElement, StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach } from 'vitest';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

export const log = new InMemoryLogger();
const unmounts: (() => void)[] = [];

export async function cleanUp(): Promise<void> {
  await act(async () => void returnToPresent());
  for (const unmount of unmounts.splice(0)) await act(async () => unmount());
  log.clear();
}

export function recordEachTest(): void {
  beforeEach(() => void (DefaultDebugLogger.current = log));
  afterEach(cleanUp);
}

/** @Debuggable */
function mark(): void {}

/** The sequence of this moment. */
export function now(): number {
  mark();
  return log.entries.at(-1)!.sequence;
}

/** Takes a step as the viewer does: it lets React draw, and settles what effects have overwritten. */
async function settled(step: () => void): Promise<RestoreReport> {
  for (const action of [step, settleRewind, settleRewind]) await act(async () => action());
  return checkRewind();
}

export const goTo = (sequence: number): Promise<RestoreReport> =>
  settled(() => restoreTo(sequence, log.entries));
export const goHome = (): Promise<RestoreReport> => settled(returnToPresent);

export function reasons({ skipped }: RestoreReport): string[] {
  return skipped.map(({ name, reason }) => `${name}: ${reason}`);
}

export interface Page {
  readonly element: HTMLElement;
  text(): string;
  click(name: string): Promise<void>;
}

export async function show(app: ReactNode, isStrict = true): Promise<Page> {
  const element = document.body.appendChild(document.createElement('div'));
  const root = createRoot(element);
  await act(async () => root.render(isStrict ? createElement(StrictMode, null, app) : app));
  unmounts.push(() => (root.unmount(), element.remove()));
  return {
    element,
    text: () => element.textContent,
    click: (name) => act(async () => element.querySelector<HTMLElement>(`[name="${name}"]`)!.click()),
  };
}
