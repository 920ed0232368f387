import type { Node } from 'oxc-parser';
import { declarationOf } from './scope.js';
import type { Tree } from './tree.js';

/** A place where a file asks for a module by a constant name. */
export interface Request {
  readonly name: string;
  /** The string that holds the name. */
  readonly node: Node;
  /** True for `import(…)`, which does not make the module run before this file. */
  readonly isLazy: boolean;
}

function requestAt(node: Node | null | undefined, isLazy = false): Request[] {
  const isConstantTemplate = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  const name = isConstantTemplate ? node.quasis[0]!.value.cooked : node?.type === 'Literal' && node.value;
  return node && typeof name === 'string' ? [{ name, node, isLazy }] : [];
}

/** Every import, re-export and `require` of a file, apart from those of types alone. */
export function requestsOf(tree: Tree): Request[] {
  const declarations = tree
    .all('ImportDeclaration', 'ExportNamedDeclaration', 'ExportAllDeclaration')
    .filter((node) => (node.type === 'ImportDeclaration' ? node.importKind : node.exportKind) !== 'type');
  const requires = tree
    .all('CallExpression')
    .filter(({ callee }) => callee.type === 'Identifier' && callee.name === 'require')
    .filter(({ callee }) => declarationOf('require', callee) === undefined);
  return [
    ...declarations.flatMap(({ source }) => requestAt(source)),
    ...tree.all('TSExternalModuleReference').flatMap(({ expression }) => requestAt(expression)),
    ...requires.flatMap((call) => requestAt(call.arguments[0])),
    ...tree.all('ImportExpression').flatMap(({ source }) => requestAt(source, true)),
  ];
}
