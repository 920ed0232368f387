import type { Node } from 'oxc-parser';
import { calleeName, keyName, someNode, unwrap } from './nodes.js';
import { declarationOf } from './scope.js';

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

/** The arguments of `import.meta.hot.accept(…)`, `require.context(…)` and `vi.mock(…)` are read from the source, or moved in it. */
export function isBuildTimeCall(node: Node): boolean {
  if (node.type !== 'CallExpression') return false;
  const root = rootOf(node.callee);
  if (root.type !== 'Identifier') return root.type === 'MetaProperty';
  if (root.name === 'vi' || root.name === 'jest')
    return /^(?:hoisted|mock|unmock)$/.test(calleeName(node) ?? '');
  return (root.name === 'require' || root.name === 'module') && !declarationOf(root.name, root);
}
