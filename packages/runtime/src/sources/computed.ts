import { Described } from '../capture/platform.js';

/** A computed inside another value. What it has cached may be stale, and reading it would run it. */
export function describeComputed(): Described {
  return new Described('Computed {…}');
}
