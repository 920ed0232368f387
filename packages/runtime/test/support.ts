import { DefaultDebugLogger, InMemoryLogger } from 'debuggable';
import { afterEach, beforeEach, expect } from 'vitest';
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

/** One full collection. It promises nothing about any one object: use `expectOnceCollected` for that. */
export async function collectGarbage() {
  // A WeakRef holds on to its object until the current job ends.
  await new Promise((resolve) => setTimeout(resolve, 0));
  globalThis.gc();
}

/** Collects until `read` gives what is expected. When an object goes, or its finalizer runs, is up to the engine. */
export function expectOnceCollected(read) {
  return expect.poll(() => collectGarbage().then(read));
}
