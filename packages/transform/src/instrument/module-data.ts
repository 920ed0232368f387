import type { Node, VariableDeclaration, VariableDeclarator } from 'oxc-parser';
import { calleeName, isClass, isFunction, patternTargets, runnerOf } from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { parentOf } from '../syntax/tree.js';
import type { Context } from './context.js';

function isCollection(value: Node): boolean {
  if (value.type === 'NewExpression') return /^(?:Map|Set|Array)$/.test(calleeName(value) ?? '');
  if (value.type === 'ObjectExpression')
    return !value.properties.some((it) => it.type === 'Property' && it.kind !== 'init');
  return value.type === 'ArrayExpression';
}

function isReadOnly({ init }: VariableDeclarator, { tree }: Context): boolean {
  return init?.type === 'TSAsExpression' && tree.text(init.typeAnnotation) === 'const';
}

function reassignedDeclarations({ tree }: Context): Set<Node | undefined> {
  const targets = [
    ...tree.all('AssignmentExpression').flatMap(({ left }) => patternTargets(left)),
    ...tree.all('UpdateExpression').flatMap(({ argument }) => patternTargets(argument)),
  ];
  return new Set(
    targets.map((target) => (target.type === 'Identifier' ? declarationOf(target.name, target) : undefined)),
  );
}

/**
 * The module-level variables that may be state of their own: each `let` that the file assigns to, and each constant
 * that holds a plain object or collection. Any file may write to one of those.
 */
export function moduleData(context: Context): VariableDeclarator[] {
  let reassigned: Set<Node | undefined> | undefined;
  return context.tree.all('VariableDeclarator').filter((node) => {
    const declaration = parentOf(node) as VariableDeclaration;
    const isTopLevel =
      /^(?:Program|ExportNamedDeclaration)$/.test(parentOf(declaration)!.type) &&
      runnerOf(node) === undefined;
    if (!isTopLevel || node.id.type !== 'Identifier' || declaration.declare || declaration.kind === 'var')
      return false;
    const value = node.init && context.valueOf(node.init);
    if (isFunction(value) || isClass(value)) return false;
    if (declaration.kind === 'let' && (reassigned ??= reassignedDeclarations(context)).has(node)) return true;
    return (
      value !== null &&
      isCollection(value) &&
      !isReadOnly(node, context) &&
      !(parentOf(declaration)!.type !== 'Program' && FRAMEWORK_EXPORT.test(node.id.name))
    );
  });
}

/** Next.js reads these from the source, and accepts only a literal, when a file exports them. */
const FRAMEWORK_EXPORT = /^(?:config|metadata|viewport|preferredRegion|instant)$/;
