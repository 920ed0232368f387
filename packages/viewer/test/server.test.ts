import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { DebuggableLogViewer } from 'debuggable/viewer';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

test.each(['bottom', 'right', 'inline'] as const)('a server renders nothing for position %s', (position) => {
  expect(globalThis).not.toHaveProperty('window');
  expect(renderToString(createElement(DebuggableLogViewer, { position }))).toBe('');
});

test('the entry is a client module with one export', async () => {
  const file = createRequire(import.meta.url).resolve('debuggable/viewer');
  expect(readFileSync(file, 'utf8')).toMatch(/^['"]use client['"]/);
  expect(Object.keys(await import('debuggable/viewer'))).toEqual(['DebuggableLogViewer']);
});
