import { UiDebugLogger } from 'debuggable';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.useRealTimers());

test('the ring equals a plain list cut to size', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 8 }),
      fc.array(fc.constantFrom('log', 'log', 'log', 'log', 'read', 'clear'), { size: 'large' }),
      (bufferSize, steps) => {
        const logger = new UiDebugLogger({ bufferSize });
        let list = [];
        for (const [sequence, step] of [...steps, 'read'].entries()) {
          if (step === 'log') {
            list.push({ sequence });
            logger.log(list.at(-1));
          } else if (step === 'clear') {
            list = [];
            logger.clear();
          } else {
            expect([logger.entries, logger.dropped]).toEqual([
              list.slice(-bufferSize),
              Math.max(0, list.length - bufferSize),
            ]);
          }
        }
      },
    ),
    { seed: 11, numRuns: 200 },
  );
});

test('entries$ starts with the current list, then publishes immutable lists in batches, never inside log', () => {
  vi.useFakeTimers();
  const logger = new UiDebugLogger();
  logger.log({ sequence: 1 });
  expect(vi.getTimerCount()).toBe(0);
  const lists = [];
  logger.entries$.subscribe((list) => lists.push(list));
  logger.log({ sequence: 2 });
  logger.log({ sequence: 3 });
  expect([lists.length, logger.entries.length]).toEqual([1, 3]);
  vi.runAllTimers();
  logger.clear();
  vi.runAllTimers();
  expect(lists.map((list) => list.length)).toEqual([1, 3, 0]);
  expect(() => lists[1].push({})).toThrow(TypeError);
});

test.each([0, -1, 1.5, NaN, 500_001, '10'])('a bufferSize of %o is a RangeError', (bufferSize) => {
  expect(() => new UiDebugLogger({ bufferSize })).toThrow(RangeError);
});
