import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transform } from 'debuggable/transform';
import { afterAll, expect, test } from 'vitest';

const root = mkdtempSync(join(tmpdir(), 'auto-files-'));
mkdirSync(join(root, 'packages/ui'), { recursive: true });
writeFileSync(join(root, 'packages/ui/package.json'), '{}');
afterAll(() => rmSync(root, { recursive: true }));

const SOURCE = 'export function add(list, item) { list.push(item); }';
const isRecorded = (file, auto) => transform(SOURCE, join(root, file), { root, auto }) !== null;

test.each([
  ['src/cart.ts', true],
  ['src/latest/contest.ts', true],
  ['main.js', true],
  ['src/cart.test.ts', false],
  ['src/Cart.stories.tsx', false],
  ['src/__tests__/cart.ts', false],
  ['src/mocks/handlers.ts', false],
  ['e2e/cart.ts', false],
  ['node_modules/cart/index.js', false],
  ['../sibling/src/cart.ts', false],
  ['packages/ui/src/Button.tsx', false],
])('auto: true on %s is %s', (file, expected) => {
  expect(isRecorded(file, true)).toBe(expected);
});

test.each([
  ['src/cart.ts', 'src', true],
  ['lib/cart.ts', 'src', false],
  ['src/cart.test.ts', 'src', false],
  ['src/mocks/handlers.ts', ['src', 'src/mocks'], true],
  ['src/old/cart.ts', ['src', '!src/old'], false],
  ['node_modules/cart/src/index.js', 'node_modules/cart/src', true],
  ['node_modules/cart/src/index.js', '**/*.js', false],
  ['../sibling/src/cart.ts', '../sibling/src', true],
  ['packages/ui/src/Button.tsx', /packages/, true],
])('%s under auto: %s is %s', (file, auto, expected) => {
  expect(isRecorded(file, auto)).toBe(expected);
});

test('a production build leaves the files alone, and a wrong value is named', () => {
  expect(transform(SOURCE, join(root, 'src/cart.ts'), { root, auto: true, enabled: false })).toBeNull();
  expect(() => isRecorded('src/cart.ts', 1)).toThrow(
    'The option "auto" must be true, false or globs, but is 1.',
  );
});
