import { fileURLToPath } from 'node:url';
import { toPosix } from './files.js';

const DIST = toPosix(fileURLToPath(new URL('..', import.meta.url)));

/**
 * The path of one of this package's files within its `dist`, such as `viewer/index.js`, or undefined for any
 * other file. A second copy of the package, which a dependency may bring, counts too.
 */
export function ownPath(id: string): string | undefined {
  const path = toPosix(id.split('?')[0]!);
  return path.startsWith(DIST)
    ? path.slice(DIST.length)
    : /\/node_modules\/debuggable\/dist\/(.*)/.exec(path)?.[1];
}
