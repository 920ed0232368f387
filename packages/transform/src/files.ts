import { dirname, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { matchesGlob } from './globs.js';
import type { FilePatterns, TransformOptions } from './options.js';

export function toPosix(path: string): string {
  return path.replaceAll('\\', '/');
}

/** The package's own build, which is outside `node_modules` when it is linked. */
const OWN_FILES = `${toPosix(resolve(dirname(fileURLToPath(import.meta.url)), '..'))}/`;

export interface FileInfo {
  readonly absolute: string;
  /** Relative to the project root. */
  readonly relative: string;
  /** `erase`: the project's own file, but left out by `include` or `exclude`. */
  readonly treatment: 'skip' | 'erase' | 'instrument' | 'trace';
}

function matches(patterns: readonly (string | RegExp)[], absolute: string, path: string): boolean {
  const test = (pattern: string | RegExp): boolean =>
    typeof pattern === 'string'
      ? matchesGlob(pattern, path) || matchesGlob(pattern, absolute)
      : absolute.search(pattern) >= 0;
  const negated = patterns.flatMap((pattern) =>
    typeof pattern === 'string' && pattern[0] === '!' ? pattern.slice(1) : [],
  );
  const positive = patterns.filter((pattern) => typeof pattern !== 'string' || pattern[0] !== '!');
  return (positive.some(test) || (positive.length === 0 && negated.length > 0)) && !negated.some(test);
}

function listOf(patterns: FilePatterns | undefined): (string | RegExp)[] {
  return patterns === undefined ? [] : [patterns].flat();
}

/** Decides from a module's id alone what is done with it. */
export function describeFile(
  id: string,
  { root = process.cwd(), include, exclude, traceAll }: TransformOptions,
): FileInfo {
  const absolute = toPosix(resolve(root, id.split('?')[0]!));
  const path = toPosix(relative(root, absolute));
  const is = (patterns: FilePatterns | undefined): boolean => matches(listOf(patterns), absolute, path);
  const info = (treatment: FileInfo['treatment']): FileInfo => ({ absolute, relative: path, treatment });

  if (id.startsWith('\0') || absolute.startsWith(OWN_FILES)) return info('skip');
  // Only a pattern that names `node_modules` reaches into it.
  const named = listOf(include).filter((pattern) => String(pattern).includes('node_modules'));
  if (/(?:^|\/)node_modules\//.test(path) && !is(named)) return info('skip');
  if ((include !== undefined && !is(include)) || is(exclude)) return info('erase');
  return info(traceAll === true || (traceAll !== false && is(traceAll)) ? 'trace' : 'instrument');
}
