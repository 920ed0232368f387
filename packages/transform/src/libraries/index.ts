import { CLIENT_STATE } from './client-state/index.js';
import type { LibraryRule } from './rule.js';
import { SERVER_STATE } from './server-state/index.js';

export const LIBRARIES: readonly LibraryRule[] = [...SERVER_STATE, ...CLIENT_STATE];
