import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { describe } from './diagnostics.js';
import { toPosix, type FileInfo } from './files.js';
import { treeOf } from './script.js';
import { boundNames } from './syntax/nodes.js';
import type { Tree } from './syntax/tree.js';

export interface LoggerReference {
  readonly path: string;
  readonly name: string;
}

const EXTENSIONS = ['', '.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '/index.ts', '/index.tsx', '/index.js'];

function exportedNames(tree: Tree): string[] {
  const named = tree.all('ExportNamedDeclaration').flatMap(({ declaration, specifiers }) => {
    if (declaration?.type === 'VariableDeclaration')
      return declaration.declarations.flatMap((it) => boundNames(it.id));
    if (declaration && 'id' in declaration && declaration.id?.type === 'Identifier')
      return declaration.id.name;
    return specifiers.map(({ exported }) =>
      exported.type === 'Identifier' ? exported.name : exported.value,
    );
  });
  return tree.all('ExportDefaultDeclaration').length > 0 ? [...named, 'default'] : named;
}

/** The file that a path means, with or without its extension. */
export function findScript(base: string): string | undefined {
  return [...EXTENSIONS.map((extension) => base + extension), base.replace(/\.js$/, '.ts')].find(
    (candidate) => existsSync(candidate) && statSync(candidate).isFile(),
  );
}

const checked = new Map<string, number>();

/** Finds the export that the `defaultLogger` option names. Throws if there is none. */
export function resolveDefaultLogger(option: string, root: string): LoggerReference {
  const split = option.lastIndexOf('#');
  const [file, name] = split < 0 ? [option, 'default'] : [option.slice(0, split), option.slice(split + 1)];
  const fail = (problem: string): Error => new Error(describe('unresolved-logger', option, problem));

  const base = resolve(root, file);
  const path = findScript(base);
  if (path === undefined) throw fail(`there is no file ${base}`);

  const { mtimeMs } = statSync(path);
  if (checked.get(`${path}#${name}`) !== mtimeMs) {
    const tree = treeOf(readFileSync(path, 'utf8'), path);
    // What `export *` and CommonJS export cannot be told from this file, so the bundler has the last word.
    const names =
      tree && !tree.isCommonJs && tree.all('ExportAllDeclaration').length === 0
        ? exportedNames(tree)
        : [name];
    if (!names.includes(name))
      throw fail(`${file} has no export "${name}" (it exports ${names.join(', ') || 'nothing'})`);
    checked.set(`${path}#${name}`, mtimeMs);
  }
  return { path, name };
}

export function isLoggerFile(logger: LoggerReference | undefined, file: FileInfo): boolean {
  return logger !== undefined && toPosix(logger.path) === file.absolute;
}

/** A relative specifier, which every bundler resolves; some reject absolute ones. */
export function specifierFrom(importer: string, target: string): string {
  const path = toPosix(relative(dirname(importer), target));
  return path.startsWith('../') ? path : `./${path}`;
}
