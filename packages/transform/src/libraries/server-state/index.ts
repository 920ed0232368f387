import type { LibraryRule } from '../rule.js';

export const SERVER_STATE: readonly LibraryRule[] = [];
