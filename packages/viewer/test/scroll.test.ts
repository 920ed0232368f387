import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../src/limits.js';
import { geometryOf, placementAt, scrollToReveal } from '../src/model/height-cap.js';
import { moveSelection } from '../src/model/selection.js';

test('any row of any list can be scrolled wholly into view, under the height cap', () => {
  const counts = fc.oneof(fc.integer({ min: 1, max: 100 }), fc.integer({ min: 250_000, max: 2_000_000 }));
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(counts, fc.integer({ min: 60, max: 1200 }), share, share, (count, viewport, from, to) => {
      const geometry = geometryOf(count, viewport);
      const { height, maxScroll } = geometry;
      const index = Math.round(to * (count - 1));
      const top = Math.min(maxScroll, scrollToReveal(count, viewport, Math.round(from * maxScroll), index));
      const { offset, shift } = placementAt(geometry, top);
      const y = index * LIMITS.rowHeight + shift - top;
      expect(height).toBeLessThanOrEqual(LIMITS.scrollHeight);
      expect([y >= 0, y + LIMITS.rowHeight <= viewport]).toEqual([true, true]);
      expect(y).toBe(index * LIMITS.rowHeight - offset);
    }),
    { seed: 20263, numRuns: 1000 },
  );
});

test('keys move the selection within the list, starting from the rows in view', () => {
  const slice = { firstVisible: 20, endVisible: 30 };
  const move = (key: string, from: number): number | undefined => moveSelection(key, from, 100, slice);
  expect([move('ArrowUp', -1), move('ArrowDown', -1), move('PageDown', 25)]).toEqual([29, 20, 34]);
  expect([move('ArrowUp', 0), move('PageDown', 98), move('End', 3), move('a', 3)]).toEqual([
    0,
    99,
    99,
    undefined,
  ]);
});
