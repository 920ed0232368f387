import type { ImportDeclaration, Node } from 'oxc-parser';
import { keyName, unwrap } from './nodes.js';
import { declarationOf } from './scope.js';
import { parentOf } from './tree.js';

export interface Imported {
  readonly source: string;
  /** The exported name, `default`, or `*` for a namespace. */
  readonly name: string;
}

export function importedBy(specifier: Node | undefined): Imported | undefined {
  const declaration = specifier && parentOf(specifier);
  if (specifier === undefined || declaration?.type !== 'ImportDeclaration') return undefined;
  const source = (declaration as ImportDeclaration).source.value;
  if (specifier.type !== 'ImportSpecifier')
    return { source, name: specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*' };
  const { imported } = specifier;
  return { source, name: imported.type === 'Identifier' ? imported.name : imported.value };
}

/** The export that an expression refers to: directly, under an alias, or as a member of the whole module. */
export function importOf(expression: Node): Imported | undefined {
  const node = unwrap(expression);
  if (node.type === 'Identifier') return importedBy(declarationOf(node.name, node));
  if (node.type !== 'MemberExpression' || unwrap(node.object).type !== 'Identifier') return undefined;
  const whole = importOf(node.object);
  const name = keyName(node);
  return name !== undefined && (whole?.name === '*' || whole?.name === 'default')
    ? { source: whole.source, name }
    : undefined;
}
