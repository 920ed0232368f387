import type { CallExpression, Node, Program } from 'oxc-parser';
import { importOf } from './imports.js';
import { calleeName, keyName, someNode, unwrap, type AnyFunction } from './nodes.js';
import { declarationOf } from './scope.js';
import { parentOf } from './tree.js';

/* Bundlers and test runners find some expressions by their exact shape, so no helper may go inside those. */

function rootOf(expression: Node): Node {
  let node = unwrap(expression);
  while (node.type === 'MemberExpression' && keyName(node) !== undefined) node = unwrap(node.object);
  return node;
}

/** `import.meta.env.DEV`, `process.env.NODE_ENV` and `new URL('./a.png', import.meta.url)` are replaced whole. */
export function mayBeReplaced(node: Node): boolean {
  if (node.type === 'NewExpression') return someNode(node, (it) => it.type === 'MetaProperty');
  if (node.type !== 'MemberExpression') return false;
  const root = rootOf(node);
  return root.type === 'MetaProperty' || (root.type === 'Identifier' && !declarationOf(root.name, root));
}

/** Modules whose functions a compiler replaces. It accepts a call only as it was written, as a constant's whole value. */
const COMPILED_MODULE = /^@?next\/font\/|^@stylexjs\/stylex$|[./]macro(?:\.js)?$/;

/** As in `Geist({ … })`, `stylex.create({ … })` and `createServerFn().handler(…)`. */
function isMacroCall(call: CallExpression): boolean {
  const root = rootOf(call.callee);
  if (root.type === 'CallExpression') return isMacroCall(root);
  const imported = root.type === 'Identifier' ? importOf(root) : undefined;
  if (imported === undefined) return false;
  return COMPILED_MODULE.test(imported.source) || imported.name === 'createServerFn';
}

/** The arguments of `import.meta.hot.accept(…)`, `require.context(…)` and `vi.mock(…)` are read from the source, or moved in it. */
export function isBuildTimeCall(node: Node): boolean {
  if (node.type !== 'CallExpression') return false;
  if (isMacroCall(node)) return true;
  const root = rootOf(node.callee);
  if (root.type !== 'Identifier') return root.type === 'MetaProperty';
  if (root.name === 'vi' || root.name === 'jest')
    return /^(?:hoisted|mock|unmock)$/.test(calleeName(node) ?? '');
  return (root.name === 'require' || root.name === 'module') && !declarationOf(root.name, root);
}

function hasServerDirective(statements: readonly Node[]): boolean {
  return statements.some((it) => 'directive' in it && /^use (?:server|cache)\b/.test(it.directive ?? ''));
}

/** Next.js turns such a function into an endpoint or a cache entry, and refuses `this` and `arguments` in it. */
export function isServerFunction(fn: AnyFunction, program: Program): boolean {
  if (fn.body?.type === 'BlockStatement' && hasServerDirective(fn.body.body)) return true;
  // A file's directive is for what it exports, which no method is.
  return parentOf(fn)?.type !== 'MethodDefinition' && hasServerDirective(program.body);
}
