import { loadAuto } from './support.ts';
import { DefaultDebugLogger } from 'debuggable';
import { sharedBuffer } from 'debuggable/internal/inspect';
import { expect, test } from 'vitest';

const SECONDS = 300;

test('the shared buffer keeps five minutes of clicks, whole, beside a flood', async () => {
  DefaultDebugLogger.current = undefined;
  const fields = Array.from({ length: 23 }, (_, index) => `field${index}`);
  const { save, tick } = await loadAuto(`
    let ${fields.map((name) => `${name} = 0`)}, frame = 0;
    export function save() { ${fields.map((name) => `${name}++`)}; }
    export function tick() { frame++; }`);
  const button = document.body.appendChild(document.createElement('button'));
  button.addEventListener('click', save);
  for (let second = 0; second < SECONDS; second++) {
    button.click();
    for (let frame = 0; frame < 60; frame++) tick();
  }
  const { entries } = sharedBuffer();
  const flood = entries.filter(({ name }) => name === 'tick' || name === 'frame');
  expect(entries.length - flood.length).toBe(SECONDS * 25);
  expect(flood.length).toBeLessThan(SECONDS * 60);
  expect(flood.at(-1).message).toBe(`frame: ${SECONDS * 60}`);
});
