import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/run.js';
import { BUNDLERS } from './bundlers.js';
import { MATRIX, STACKS, type Packages } from './stacks.js';

const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8');
const recipes = read('docs/bundlers.md');

/** The cells of each row that starts with a package's name, under one heading. */
function tableOf(heading: string): [name: string, cells: string[]][] {
  const section = read('docs/compatibility.md').split(`## ${heading}\n`)[1]!.split('\n## ')[0]!;
  const rows = [...section.matchAll(/^\| `(.+?)` *\|(.*)\|$/gm)];
  expect(rows).not.toEqual([]);
  return rows.map(([, name, cells]) => [name!, cells!.split('|').map((cell) => cell.trim())]);
}

test('the recipes in the manual are the tested files', () => {
  const files = globSync('*/**', { cwd: join(import.meta.dirname, 'recipes') });
  const tested = files.map(
    (file) => `// ${file.replace(/^\w+\//, '')}\n${read(`e2e/integration/recipes/${file}`)}`,
  );
  const shown = Array.from(recipes.matchAll(/^```[jt]sx?\n([^]*?)^```/gm), ([, code]) => code);
  expect(shown.toSorted()).toEqual(tested.toSorted());
});

test('the commands in the manual are the tested ones', () => {
  const shown = Array.from(recipes.matchAll(/^```sh\n([^]*?)\n```/gm), ([, lines]) =>
    lines!.replaceAll('npx ', ''),
  );
  expect(new Set(shown)).toEqual(new Set(BUNDLERS.map(({ watch, production }) => `${watch}\n${production}`)));
});

test('the versions in the manual are the installed ones', () => {
  const columns: Packages[] = Object.values(MATRIX);
  for (const [name, cells] of tableOf('The matrix'))
    expect(cells).toEqual(columns.map((it) => it[name] ?? ''));
  const others: Packages[] = [STACKS['older-bundlers'], STACKS.bundlers, STACKS.next];
  for (const [name, cells] of tableOf('Other tools'))
    expect(cells).toEqual([others.flatMap((it) => it[name] ?? []).join(', ')]);
});

test.each(['react', 'react-dom', 'vite'] as const)(
  'the peer range of %s is the majors that are run',
  (name) => {
    const majors = new Set(Object.values(MATRIX).map((packages) => `^${parseInt(packages[name])}.0.0`));
    expect(JSON.parse(read('package.json')).peerDependencies[name]).toBe([...majors].join(' || '));
  },
);
