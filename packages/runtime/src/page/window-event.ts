import { realDescriptor } from '../base/globals.js';

/**
 * Makes a reader of `window.event`, which every instrumented call asks for. The browser's own getter is several times
 * faster than the property. A framework may put the real event in the property while it dispatches one of its
 * own, so the property is still read once for each event.
 */
export function windowEventReader(): () => Event | undefined {
  const getter = realDescriptor(window, 'event')?.get;
  if (getter === undefined) return () => window.event;
  let dispatched: unknown;
  let event: Event | undefined;
  const page = window;
  return () => {
    const now: unknown = getter.call(page);
    if (now !== dispatched) [dispatched, event] = [now, now === undefined ? undefined : page.event];
    return event;
  };
}
