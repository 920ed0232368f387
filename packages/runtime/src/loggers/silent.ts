import type { DebugLogger } from '../entry.js';

/** Drops everything. */
export const SilentLogger: DebugLogger = { log(): void {} };
