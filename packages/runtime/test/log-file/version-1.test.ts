import { readFileSync } from 'node:fs';
import { formatSnapshot, parseLog, serializeLog } from 'debuggable';
import { expect, test } from 'vitest';
import { portable, SAMPLES, STORY } from './entries.js';

// This file stands for the ones that users have saved. Never edit or regenerate it.
const FILE = readFileSync(new URL('version-1.jsonl', import.meta.url), 'utf8');
const { entries, warnings } = parseLog(FILE);

test('the entries of a version 1 file are read', () => {
  expect(warnings).toEqual([]);
  expect(portable(entries.slice(0, STORY.length))).toStrictEqual(portable(STORY));
});

test('its values are read', () => {
  const texts = new Map(SAMPLES.map(([name, , text]) => [name, text]));
  const values = entries.slice(STORY.length);
  expect(values).toHaveLength(28);
  for (const { name, value } of values) expect(formatSnapshot(value!), name).toBe(texts.get(name));
});

test('the writer still writes version 1', () => {
  const withoutRunIds = (text: string) => text.replaceAll(/"run":"\w+"/g, '');
  expect(withoutRunIds(serializeLog(entries))).toBe(withoutRunIds(FILE));
});
