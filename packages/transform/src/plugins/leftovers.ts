import type { Node } from 'oxc-parser';
import { isMarkerExport } from '../annotations/code-markers.js';
import { describe } from '../diagnostics.js';
import { describeFile } from '../files.js';
import type { TransformOptions } from '../options.js';
import { ownPath } from '../own-files.js';
import { treeOf } from '../script.js';
import { importedBy } from '../syntax/imports.js';
import { keyName } from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { requestsOf } from '../syntax/requests.js';
import { parentOf, Tree } from '../syntax/tree.js';
import { WORKERS_ENTRY } from '../workers.js';

/** A module that a finished build has loaded. */
export interface BuiltModule {
  readonly id: string;
  /** The output file that holds its code, or undefined if tree-shaking left none of it. */
  readonly output: string | undefined;
  /** Returns its code, as it was after every transform. */
  read(): string;
}

type Leftover = 'Instrumentation' | 'A marker' | 'The viewer';

/** What became of the functions that stand for markers at run time. `unseen`: the package was not bundled. */
type MarkerFate = 'shipped' | 'dropped' | 'unseen';

const LEFTOVER_ENTRIES = new Map<string, Leftover>([
  ['debuggable/internal', 'Instrumentation'],
  ['debuggable/internal/react', 'Instrumentation'],
  [WORKERS_ENTRY, 'Instrumentation'],
  ['debuggable/viewer', 'The viewer'],
]);

/** A dependency may have bundled a copy of this package, which only its text gives away. */
function bundledCopyIn(code: string): Leftover | undefined {
  const hasSites = /\bfile"?:\s*["'`][^]{0,400}?\bat"?:\s*\[\s*\d+,\s*\d+\s*\]/;
  if (code.includes('__debuggableRecord') && hasSites.test(code)) return 'Instrumentation';
  return code.includes('debuggable-viewer:') && code.includes('Filter logs') ? 'The viewer' : undefined;
}

/** Whether an expression is this package's main entry: a namespace import, a `require`, or a variable with one. */
function isWholePackage(node: Node | null, tree: Tree): boolean {
  const declaration = node?.type === 'Identifier' ? declarationOf(node.name, node) : undefined;
  const value = declaration?.type === 'VariableDeclarator' ? declaration.init : node;
  // Rollup's CommonJS plugin turns a `require` into an import of the resolved path.
  const specifier = value?.type === 'Identifier' ? declarationOf(value.name, value) : undefined;
  const source = importedBy(specifier)?.source;
  if (source !== undefined)
    return source === 'debuggable' || ownPath(source.replace('\0', '')) === 'runtime/index.js';
  return value !== null && /^[\w$.( ]*(?:require|import)\(["'`]debuggable["'`]\)+$/.test(tree.text(value));
}

function usesMarker(tree: Tree, fate: MarkerFate): boolean {
  const isImported = tree.all('ImportSpecifier').some((specifier) => {
    const { source, name } = importedBy(specifier)!;
    // It may come through a file that re-exports it. `Redact` is too common a name to be judged that way.
    return isMarkerExport(name) && (source === 'debuggable' || (fate === 'shipped' && name !== 'Redact'));
  });
  return (
    isImported ||
    tree.all('MemberExpression', 'Property').some((node) => {
      if (!isMarkerExport(keyName(node) ?? '')) return false;
      if (node.type === 'MemberExpression') return isWholePackage(node.object, tree);
      const declarator = parentOf(parentOf(node)!);
      return (
        declarator?.type === 'VariableDeclarator' &&
        declarator.id === parentOf(node) &&
        isWholePackage(declarator.init, tree)
      );
    })
  );
}

/** Goes by the syntax tree, so that code which is only quoted in a string or a comment raises no alarm. */
function leftoverIn(
  { id, read }: BuiltModule,
  fate: MarkerFate,
  isViewerBundled: boolean,
): Leftover | undefined {
  const own = ownPath(id);
  if (own !== undefined) return own === 'viewer/DebuggableLogViewer.js' ? 'The viewer' : undefined;
  const code = read();
  if (!/[dD]ebuggable/.test(code)) return undefined;
  const tree = treeOf(code, id) ?? Tree.parse(code, 'jsx');
  if (tree === undefined) {
    const names = /^\s*import\s*\{([^}]*)\}\s*from\s*["']debuggable["']/m.exec(code)?.[1]?.match(/\w+/g);
    return fate !== 'dropped' && names?.some(isMarkerExport) ? 'A marker' : undefined;
  }
  const imported = requestsOf(tree)
    .map(({ name }) => LEFTOVER_ENTRIES.get(name))
    // The viewer's entry was swapped for the stub if it went through this build.
    .find((leftover) => leftover !== undefined && !(leftover === 'The viewer' && isViewerBundled));
  return (
    imported ?? bundledCopyIn(code) ?? (fate !== 'dropped' && usesMarker(tree, fate) ? 'A marker' : undefined)
  );
}

/**
 * The last guard of a build that is not enabled: a warning for each file that has brought instrumentation, a
 * marker or the viewer into the output. `swapsViewer` says whether an import of the viewer is known to be harmless.
 */
export function findLeftovers(
  modules: readonly BuiltModule[],
  options: TransformOptions,
  swapsViewer = modules.some(({ id }) => ownPath(id) === 'viewer/index.js'),
): string[] {
  const markers = modules.filter(({ id }) => ownPath(id) === 'runtime/markers.js');
  const isShipped = markers.some(({ output }) => output !== undefined);
  const fate = isShipped ? 'shipped' : markers.length > 0 ? 'dropped' : 'unseen';
  const warnings = modules.flatMap((module) => {
    const leftover = module.output === undefined ? undefined : leftoverIn(module, fate, swapsViewer);
    if (leftover === undefined) return [];
    const { relative } = describeFile(module.id.replace('\0', ''), options);
    return describe('left-in-production', leftover, relative, module.output!);
  });
  return [...new Set(warnings)];
}
