import { expect, test } from 'vitest';
import { sourceFrame } from '../src/text/stack-frame.js';

test.each([
  ['at Cart.add (', 'src/cart.ts:12:3', ')'],
  ['at ', 'src/cart.ts:12:3', ''],
  ['at async ', 'src/cart.ts:12:3', ''],
  ['at async load (', 'app/(shop)/my page.tsx:1:2', ')'],
  ['at ', 'src/cart (old).ts:1:2', ''],
  ['at add (', 'C:\\shop\\cart.ts:1:2', ')'],
  ['add@', '@fs/shared/cart.ts:1:2', ''],
])('the frame %s%s%s names a source file', (before, place, after) => {
  expect(sourceFrame(before + place + after)).toEqual({ before, place, after });
});

test.each([
  'at dispatch (http://localhost:5173/assets/app.js:9:5)',
  'at run (node_modules/rxjs/src/Subject.ts:9:5)',
  'at tick (node:internal/timers:9:5)',
  'at eval (eval at run (src/cart.ts:1:2), <anonymous>:1:5)',
  'at Array.forEach (<anonymous>)',
])('the frame %s names none', (line) => {
  expect(sourceFrame(line)).toBeUndefined();
});
