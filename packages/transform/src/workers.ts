import { dirname } from 'node:path';
import { installedVersion } from './installed.js';
import type { Script } from './script.js';
import type { Edits } from './syntax/edits.js';
import { requestsOf } from './syntax/requests.js';
import { declarationOf } from './syntax/scope.js';
import type { Tree } from './syntax/tree.js';

export const WORKERS_ENTRY = 'debuggable/internal/workers';

/** Text without this cannot start a worker, and need not be parsed to find out. */
export const WORKER_HINT = /\bnew\s+Worker\b|[?&]worker\b/;

/** Whether a file calls the browser's `Worker`, or imports a constructor from Vite's `./file?worker`. */
function startsWorker(tree: Tree): boolean {
  const constructs = tree
    .all('NewExpression')
    .some(
      ({ callee }) =>
        callee.type === 'Identifier' && callee.name === 'Worker' && !declarationOf('Worker', callee),
    );
  return constructs || requestsOf(tree).some(({ name }) => /[?&]worker(?:&|$)/.test(name));
}

/** Makes a module that starts a worker first load the part of the runtime that receives the worker's entries. */
export function prepareForWorkers({ tree, blocks }: Script, path: string, edits: Edits): void {
  if (tree.program.sourceType !== 'module' || !WORKER_HINT.test(tree.code) || !startsWorker(tree)) return;
  // The file may be in a sibling package, which cannot import this one.
  if (installedVersion('debuggable', dirname(path)) === undefined) return;
  edits.insert(blocks.at(-1)?.end ?? tree.code.length, `\n;import "${WORKERS_ENTRY}";\n`);
}
