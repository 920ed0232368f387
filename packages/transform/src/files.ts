import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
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
  /** It is traced because of the `auto` option alone. */
  readonly isAuto: boolean;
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

/** Tests, stories and mocks, by their file's name or a folder's. */
const NOT_THE_APP =
  /(?:^|\/)(?:__(?:tests?|mocks?|fixtures)__|tests?|e2e|cypress|mocks?|stories|\.storybook)\/|(?:^|[./])(?:test|spec|cy|stories|story|mocks?)\.[^/]+$/;
const NAMES_WHAT_IS_NOT = /test|spec|e2e|cy(?:press|\b)|mock|stor(?:y|ies)|fixture/;

/** Whether a folder between the root and a file has a manifest, and so is another package of a workspace. */
function isInOtherPackage(path: string, root: string): boolean {
  const folder = dirname(path);
  if (folder === '.') return false;
  const key = resolve(root, folder);
  const verdict = packageFolders.get(key) ?? existsSync(resolve(key, 'package.json'));
  packageFolders.set(key, verdict);
  return verdict || isInOtherPackage(folder, root);
}

const packageFolders = new Map<string, boolean>();

function isOwnSource(path: string, root: string): boolean {
  const isOutside = path.startsWith('../') || isAbsolute(path) || /(?:^|\/)node_modules\//.test(path);
  return !isOutside && !NOT_THE_APP.test(path) && !isInOtherPackage(path, root);
}

/** A pattern such as `src` leaves out the tests, stories and mocks in there, unless it names them. */
function isWanted(
  path: string,
  patterns: readonly (string | RegExp)[],
  is: (patterns: FilePatterns) => boolean,
): boolean {
  return (
    !NOT_THE_APP.test(path) ||
    is(patterns.filter((pattern) => NAMES_WHAT_IS_NOT.test(String(pattern)) && String(pattern)[0] !== '!'))
  );
}

/** Decides from a module's id alone what is done with it. */
export function describeFile(
  id: string,
  { root = process.cwd(), include, exclude, traceAll, auto }: TransformOptions,
): FileInfo {
  const absolute = toPosix(resolve(root, id.split('?')[0]!));
  const path = toPosix(relative(root, absolute));
  const is = (patterns: FilePatterns | undefined): boolean => matches(listOf(patterns), absolute, path);
  const info = (treatment: FileInfo['treatment'], isAuto = false): FileInfo => ({
    absolute,
    relative: path,
    treatment,
    isAuto,
  });

  if (id.startsWith('\0') || absolute.startsWith(OWN_FILES)) return info('skip');
  // Only a pattern that names `node_modules` reaches into it.
  const named = [...listOf(include), ...listOf(typeof auto === 'boolean' ? undefined : auto)].filter(
    (pattern) => String(pattern).includes('node_modules'),
  );
  if (/(?:^|\/)node_modules\//.test(path) && !is(named)) return info('skip');
  if ((include !== undefined && !is(include)) || is(exclude)) return info('erase');
  if (traceAll === true || (traceAll !== false && is(traceAll))) return info('trace');
  const isAuto =
    auto === true ? isOwnSource(path, root) : auto !== false && is(auto) && isWanted(path, listOf(auto), is);
  return info(isAuto ? 'trace' : 'instrument', isAuto);
}
