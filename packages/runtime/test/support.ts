import { DefaultDebugLogger, InMemoryLogger } from 'debuggable';
import { afterEach, beforeEach } from 'vitest';
import { load } from '../../transform/test/support/compile.ts';

export { load };

/** Makes an InMemoryLogger the default logger, empty at the start of each test. */
export function recordLog() {
  const logger = new InMemoryLogger();
  beforeEach(() => {
    logger.clear();
    DefaultDebugLogger.current = logger;
  });
  afterEach(() => {
    DefaultDebugLogger.current = undefined;
    DefaultDebugLogger.enabled = true;
  });
  return logger;
}

/** An annotated class with one field, `value`, and one method, `take`. */
export async function loadBox() {
  return (await load('/** @Debuggable */ export class Box { value = undefined; take() {} }')).Box;
}

export async function collectGarbage() {
  // A WeakRef holds on until its job ends, and finalizers run in a later one.
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setTimeout(resolve, 0));
    globalThis.gc();
  }
  await new Promise((resolve) => setTimeout(resolve, 0));
}
