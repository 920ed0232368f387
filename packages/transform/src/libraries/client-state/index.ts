import type { LibraryRule } from '../rule.js';

export const CLIENT_STATE: readonly LibraryRule[] = [];
