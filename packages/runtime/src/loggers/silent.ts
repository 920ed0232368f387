import type { DebugLogger } from '../log/entry.js';

/** Drops everything. */
export const SilentLogger: DebugLogger = { log(): void {} };
