import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { findScript } from './default-logger.js';
import { languageOf, Tree } from './syntax/tree.js';

const known = new Map<string, { readonly modified: number; readonly files: readonly string[] }>();

/** The bundler's aliases are not known here, so these are the usual ones. A wrong guess does no harm. */
function placesOf(specifier: string, importer: string, root: string): string[] {
  if (specifier.startsWith('.')) return [resolve(dirname(importer), specifier)];
  const path = specifier.replace(/^[@~#]?\/|^[@~#$]/, '');
  return [resolve(root, 'src', path), resolve(root, path)];
}

/** The project's files that one file loads before it runs. */
function importsOf(path: string, root: string): readonly string[] {
  const modified = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  const language = languageOf(path);
  if (modified === undefined || language === undefined) return [];
  if (known.get(path)?.modified === modified) return known.get(path)!.files;
  const tree = Tree.parse(readFileSync(path, 'utf8'), language);
  const files = (tree?.all('ImportDeclaration', 'ExportNamedDeclaration', 'ExportAllDeclaration') ?? [])
    .filter((node) => (node.type === 'ImportDeclaration' ? node.importKind : node.exportKind) !== 'type')
    .flatMap(({ source }) => (source ? placesOf(source.value, path, root) : []))
    .flatMap((place) => findScript(place) ?? []);
  known.set(path, { modified, files });
  return files;
}

/** Whether loading the logger's file loads `path`. An import back from there would make the logger run first. */
export function isImportedBy(logger: string, path: string, root: string): boolean {
  const reached = new Set(importsOf(logger, root));
  for (const file of reached) for (const next of importsOf(file, root)) reached.add(next);
  return reached.has(resolve(path));
}
