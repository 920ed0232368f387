import { harmless } from '../base/report.js';

/**
 * Hears an event of the window ahead of the app's listeners. Vitest fails a test for an uncaught error only while its
 * own `addEventListener` has seen no listener for that, so the method is the one that jsdom's targets inherit.
 */
export function listen<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  const hasDocument = typeof document !== 'undefined';
  const target = hasDocument
    ? ((globalThis as { jsdom?: { window: Window } }).jsdom?.window ?? window)
    : globalThis;
  const { addEventListener } = (hasDocument ? document : globalThis) as Partial<EventTarget>;
  addEventListener?.call(target, type, harmless(listener) as EventListener, { capture: true, passive: true });
}
