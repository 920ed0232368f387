import type { LibraryRule } from './rule.js';

/** One rule for each file here. */
export const LIBRARIES: readonly LibraryRule[] = [];
