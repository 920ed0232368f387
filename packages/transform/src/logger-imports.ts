import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import { findScript } from './default-logger.js';
import { toPosix } from './files.js';
import { mayHoldScript, treeOf } from './script.js';
import { requestsOf } from './syntax/requests.js';

const SCRIPT = '{js,jsx,mjs,ts,tsx,mts}';

const known = new Map<string, { readonly modified: number; readonly files: readonly string[] }>();

function isPackage(specifier: string, importer: string): boolean {
  const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
  const folders = createRequire(importer).resolve.paths(specifier);
  return folders === null || folders.some((folder) => existsSync(join(folder, name)));
}

/**
 * The files that an import may mean. Only the bundler knows its aliases, so for one of those it is every file
 * whose path ends as the rest does. A file too many merely does not load the logger itself.
 */
function filesOf(specifier: string, importer: string, root: string): string[] {
  if (specifier.startsWith('.')) return [findScript(resolve(dirname(importer), specifier)) ?? []].flat();
  if (/^\w+:/.test(specifier) || (!specifier.startsWith('/') && isPackage(specifier, importer))) return [];
  const tail = escapePath(specifier.replace(/^[^/]*\/|^\W+/, '').replace(/\.[cm]?[jt]sx?$/, ''));
  const patterns = [`**/${tail}.${SCRIPT}`, `**/${tail}/index.${SCRIPT}`];
  return globSync(patterns, { cwd: root, ignore: ['**/node_modules/**'] }).map((file) => resolve(root, file));
}

/** The project's files that one file loads before it runs. */
function importsOf(path: string, root: string): readonly string[] {
  const modified = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  if (modified === undefined || !mayHoldScript(path)) return [];
  if (known.get(path)?.modified === modified) return known.get(path)!.files;
  const tree = treeOf(readFileSync(path, 'utf8'), path);
  const requests = tree === undefined ? [] : requestsOf(tree);
  const files = requests.flatMap(({ name, isLazy }) => (isLazy ? [] : filesOf(name, path, root)));
  known.set(path, { modified, files });
  return files;
}

/** The files that the logger's file loads. An import back from one of them would make the logger run first. */
export function filesLoadedBy(logger: string, root: string): Set<string> {
  const reached = new Set(importsOf(logger, root));
  for (const file of reached) for (const next of importsOf(file, root)) reached.add(next);
  return new Set([...reached].map(toPosix));
}
