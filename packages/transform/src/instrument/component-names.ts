import type { Tree } from '../syntax/tree.js';

/** The names in a file with JSX that may be those of components. A render entry lists these before a library's. */
export function componentNames(tree: Tree): string[] {
  if (tree.all('JSXElement').length === 0 && tree.all('JSXFragment').length === 0) return [];
  const declarations = [
    ...tree.all('FunctionDeclaration'),
    ...tree.all('ClassDeclaration'),
    ...tree.all('VariableDeclarator'),
  ];
  const names = declarations.flatMap(({ id }) => (id?.type === 'Identifier' ? id.name : []));
  return [...new Set(names)].filter((name) => /^[A-Z].*[a-z]/.test(name));
}
