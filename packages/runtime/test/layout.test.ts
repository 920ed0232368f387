import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';

const SOURCE = join(import.meta.dirname, '../src');
const read = (file) => readFileSync(join(SOURCE, file), 'utf8');
const libraries = readdirSync(join(SOURCE, 'libraries')).filter((name) => name !== 'index.ts');

test('each folder of libraries/ is in the list of adapters, or is loaded on demand', () => {
  expect(libraries.length).toBeGreaterThan(0);
  const listed = libraries.filter((name) => !existsSync(join(SOURCE, 'libraries', name, 'entry.ts')));
  expect(listed.filter((name) => !read('libraries/index.ts').includes(`'./${name}/adapter.js'`))).toEqual([]);
});

test('no folder but its own names a library', () => {
  const pattern =
    /\b(?:mobx|vue|immer|react|valtio|redux|zustand|preact|angular|playwright|opentelemetry)\b/gi;
  const mentions = globSync('**/*.ts', { cwd: SOURCE, ignore: 'libraries/index.ts' }).flatMap((file) =>
    // An entry point passes on what generated code and the viewer need of a library's folder.
    (
      read(file)
        .replace(/^\w+\.ts$/.test(file) ? /'\.\/libraries\/.*'/g : /^$/, '')
        // A list of file extensions names no library.
        .replace('|vue|svelte)', '')
        .match(pattern) ?? []
    )
      .filter((name) => !(file.startsWith('libraries/') && file.split('/')[1].includes(name.toLowerCase())))
      .map((name) => `${file}: ${name}`),
  );
  expect(mentions).toEqual([]);
});
