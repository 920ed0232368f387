import type { Node } from 'oxc-parser';
import { keyName, someNode, unwrap } from './nodes.js';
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

/** The arguments of `import.meta.hot.accept(…)`, `require.context(…)` and `vi.mock(…)` are read from the source. */
export function isBuildTimeCall({ callee }: { callee: Node }): boolean {
  const root = rootOf(callee);
  return (
    root.type === 'MetaProperty' ||
    (root.type === 'Identifier' && /^(?:require|module|vi|jest)$/.test(root.name))
  );
}
