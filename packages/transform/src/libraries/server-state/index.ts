import type { LibraryRule } from '../rule.js';
import { SWR } from './swr.js';
import { TANSTACK_QUERY } from './tanstack-query.js';

export const SERVER_STATE: readonly LibraryRule[] = [TANSTACK_QUERY, SWR];
