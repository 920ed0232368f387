import { dirname } from 'node:path';
import { describe, Reporter, type Diagnostic } from '../diagnostics.js';
import { describeFile } from '../files.js';
import { installedVersion } from '../installed.js';
import type { TransformOptions } from '../options.js';
import { treeOf } from '../script.js';
import type { TransformResult } from '../transform.js';

/** The oldest versions that docs/compatibility.md lists. */
const OLDEST = { vite: '5', rollup: '4', esbuild: '0.25', webpack: '5', '@rspack/core': '1', react: '18' };

type Peer = keyof typeof OLDEST;

/** The entries of this package that import React. */
const REACT_ENTRIES = [
  { entry: 'debuggable/viewer', user: 'The viewer', needs: ['react', 'react-dom'] },
  { entry: 'debuggable/internal/react', user: 'Tracking a component', needs: ['react'] },
];

function isOlder(version: string, peer: Peer): boolean {
  // React's experimental builds are all numbered 0.0.0.
  if (version.startsWith('0.0.0-')) return false;
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const [leastMajor = 0, leastMinor = 0] = OLDEST[peer].split('.').map(Number);
  return major < leastMajor || (major === leastMajor && minor < leastMinor);
}

export function unsupportedBundler(name: Peer): Error {
  return new Error(describe('unsupported-bundler', name, OLDEST[name]));
}

/** Throws if the running bundler is too old. One that tells no version is older than any that does. */
export function checkBundler(name: Peer, version: string | undefined): void {
  if (version === undefined || isOlder(version, name)) throw unsupportedBundler(name);
}

function problemWith(packages: readonly string[], folder: string): string | undefined {
  for (const name of packages) {
    const version = installedVersion(name, folder);
    if (version === undefined) return `${name} is not installed`;
    if (isOlder(version, 'react')) return `${name} ${version} is installed`;
  }
  return undefined;
}

/** The entries that need React and would work in this project. */
export function reactEntries(root: string): string[] {
  return REACT_ENTRIES.filter(({ needs }) => !problemWith(needs, root)).map(({ entry }) => entry);
}

/**
 * The warning for a file that needs a React which is missing or too old. It is no error,
 * since an alias or an import map may supply one.
 */
export function checkReact(
  result: TransformResult | null,
  code: string,
  id: string,
  options: TransformOptions,
): readonly Diagnostic[] {
  const { absolute, relative } = describeFile(id, options);
  for (const { entry, user, needs } of REACT_ENTRIES) {
    const problem = (result?.code ?? code).includes(entry) && problemWith(needs, dirname(absolute));
    const tree = problem && treeOf(code, id);
    if (!tree) continue;
    const sources = tree.all('ImportDeclaration', 'ImportExpression').map(({ source }) => source);
    const importOf = (name: string): (typeof sources)[number] | undefined =>
      sources.find((source) => tree.text(source).slice(1, -1) === name);
    // An entry that the source does not mention was added by the transform.
    const place = code.includes(entry) ? importOf(entry) : (importOf('react') ?? { start: 0, end: 0 });
    if (place === undefined) continue;
    const reporter = new Reporter(tree, relative, options.ignoreWarnings ?? []);
    reporter.report('missing-peer', place, user, problem);
    return reporter.diagnostics;
  }
  return [];
}
