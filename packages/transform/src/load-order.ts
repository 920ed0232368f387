import { dirname } from 'node:path';
import { installedVersion } from './installed.js';
import type { TransformOptions } from './options.js';
import type { Script } from './script.js';
import type { Edits } from './syntax/edits.js';

/**
 * Matches an import of a library that should load after the runtime. MobX keeps its own references to the built-in
 * functions of reflection, which the runtime replaces, and Vue's proxies are best seen as they are made.
 */
const LATER_LIBRARY_HINT = /\bfrom\s*['"](?:mobx(?:-[\w-]+)?|vue|@vue\/reactivity)['"]/;

/** React looks for the hook that tells of its commits as it loads, and never again. The viewer loads it too. */
const RENDERER_HINT = /\bfrom\s*['"](?:react-dom(?:\/client)?|debuggable\/viewer)['"]/;

/** `auto` need not select the app's entry file in order to record its renders. */
export function needsRuntimeFirst(code: string, { auto = false }: TransformOptions): boolean {
  return LATER_LIBRARY_HINT.test(code) || (auto !== false && RENDERER_HINT.test(code));
}

/** Makes a module that imports such a library load the runtime first, even if it has no marker. */
export function loadRuntimeFirst(
  { tree, blocks }: Script,
  path: string,
  options: TransformOptions,
  edits: Edits,
): void {
  const [first] = tree.all('ImportDeclaration');
  if (first === undefined || blocks.length > 0 || !needsRuntimeFirst(tree.code, options)) return;
  // The file may be in a sibling package, which cannot import this one.
  if (installedVersion('debuggable', dirname(path)) !== undefined)
    edits.insert(first.start, 'import "debuggable/internal"; ');
}
