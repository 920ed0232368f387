import type { Module } from './sites.js';

/**
 * Whether a disposal method's name may mean something else in a class that nobody has marked. A drawer, a menu or a
 * folder is closed and then opened again.
 */
export function isAmbiguousDisposal(name: string | symbol, module: Module): boolean {
  return name === 'close' && module.data.disposeMethods?.includes(name) !== true;
}
