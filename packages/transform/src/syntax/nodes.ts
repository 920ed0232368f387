import type { ArrowFunctionExpression, Class, Function as FunctionNode, Node } from 'oxc-parser';
import { parentOf, walk, type NodeOfType } from './tree.js';

export type AnyFunction = FunctionNode | ArrowFunctionExpression;
export type Member = NodeOfType<'MethodDefinition' | 'PropertyDefinition' | 'AccessorProperty'>;
type Wrapper = NodeOfType<
  | 'ParenthesizedExpression'
  | 'TSAsExpression'
  | 'TSSatisfiesExpression'
  | 'TSNonNullExpression'
  | 'TSTypeAssertion'
  | 'TSInstantiationExpression'
>;

export const FUNCTION_TYPES = [
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
] as const;

export function isFunction(node: Node | null | undefined): node is AnyFunction {
  const type = node?.type;
  return (
    type === 'FunctionDeclaration' || type === 'FunctionExpression' || type === 'ArrowFunctionExpression'
  );
}

export function isClass(node: Node | null | undefined): node is Class {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';
}

export function isMember(node: Node | undefined): node is Member {
  return (
    node?.type === 'MethodDefinition' ||
    node?.type === 'PropertyDefinition' ||
    node?.type === 'AccessorProperty'
  );
}

const WRAPPERS = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
]);

/** Parentheses and type casts, which change no value. */
export function isWrapper(node: Node | undefined): node is Wrapper {
  return node !== undefined && WRAPPERS.has(node.type);
}

export function unwrap(node: Node): Node {
  let inner = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The node with the parentheses and casts around it. */
export function rewrap(node: Node): Node {
  let outer = node;
  for (let parent = parentOf(outer); isWrapper(parent); parent = parentOf(outer)) outer = parent;
  return outer;
}

export function closest<T extends Node>(node: Node, test: (ancestor: Node) => ancestor is T): T | undefined;
export function closest(node: Node, test: (ancestor: Node) => boolean): Node | undefined;
export function closest(node: Node, test: (ancestor: Node) => boolean): Node | undefined {
  let ancestor = parentOf(node);
  while (ancestor !== undefined && !test(ancestor)) ancestor = parentOf(ancestor);
  return ancestor;
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Code that runs apart from what surrounds it: a function, a field's initializer or a static block. */
function runsApart(ancestor: Node, node: Node): boolean {
  if (ancestor.type === 'PropertyDefinition' || ancestor.type === 'AccessorProperty') {
    return ancestor.value !== null && contains(ancestor.value, node);
  }
  return isFunction(ancestor) || ancestor.type === 'StaticBlock';
}

/** The function, field or static block that runs a node. Undefined at the top level. */
export function runnerOf(node: Node): Node | undefined {
  return closest(node, (ancestor) => runsApart(ancestor, node));
}

/** The function whose body runs a node; not so for its parameters. */
export function functionOf(node: Node): AnyFunction | undefined {
  const runner = runnerOf(node);
  return isFunction(runner) && runner.body !== null && contains(runner.body, node) ? runner : undefined;
}

/** The class member, static block, object key or plain function that gives `this` its meaning at a node. */
export function thisHolder(node: Node): Node | undefined {
  const holder = closest(
    node,
    (ancestor) => ancestor.type !== 'ArrowFunctionExpression' && runsApart(ancestor, node),
  );
  const parent = holder?.type === 'FunctionExpression' ? parentOf(holder) : undefined;
  return parent?.type === 'MethodDefinition' || parent?.type === 'Property' ? parent : holder;
}

/** The nodes that a function's body runs itself, without those of the functions in it. Bare names and reads, which are most, are left out. */
export function ownNodes(fn: AnyFunction): Node[] {
  const nodes: Node[] = [];
  if (fn.body === null) return nodes;
  walk(fn.body, (node) => {
    if (node.type !== 'Identifier' && node.type !== 'MemberExpression' && node.type !== 'ThisExpression')
      nodes.push(node);
    return !isFunction(node) && node.type !== 'StaticBlock';
  });
  return nodes;
}

/** The expressions that a function returns: its `return` arguments, or an arrow's bare body. */
export function resultsOf(fn: AnyFunction): Node[] {
  if (fn.body !== null && fn.body.type !== 'BlockStatement') return [fn.body];
  return ownNodes(fn).flatMap((node) => (node.type === 'ReturnStatement' && node.argument) || []);
}

export function isDirective(statement: Node): boolean {
  return 'directive' in statement && typeof statement.directive === 'string';
}

export function someNode(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}

/** The name of a member, key or property access, if it is known from the syntax. A `#` name keeps its `#`. */
export function keyName(node: Node): string | undefined {
  const key = 'key' in node ? node.key : node.type === 'MemberExpression' ? node.property : undefined;
  if (key?.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key?.type === 'Identifier' && !('computed' in node && node.computed)) return key.name;
  return key?.type === 'Literal' ? String(key.value) : undefined;
}

/** `a.b.c` as text, if the expression is no more than that. */
export function dottedName(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type !== 'MemberExpression') return undefined;
  const object = dottedName(node.object);
  const key = keyName(node);
  return object === undefined || key === undefined ? undefined : `${object}.${key}`;
}

/** The last name in a call's callee: `c` for `a.b.c()`. */
export function calleeName(call: { callee: Node }): string | undefined {
  const callee = unwrap(call.callee);
  return callee.type === 'Identifier' ? callee.name : keyName(callee);
}

/** Whether a call's callee is `name`, such as `a.b`. The last part is compared first, since few match. */
export function isCallOf(call: { callee: Node }, name: string): boolean {
  const last = calleeName(call);
  return last !== undefined && name.endsWith(last) && dottedName(call.callee) === name;
}

export function isPrimitiveLiteral(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'Literal') return !('regex' in node);
  if (node.type === 'TemplateLiteral') return node.expressions.length === 0;
  if (node.type === 'UnaryExpression') return node.operator !== 'delete' && isPrimitiveLiteral(node.argument);
  return node.type === 'Identifier' && ['undefined', 'NaN', 'Infinity'].includes(node.name);
}

/** Whether an expression is a primitive, or arrays and objects of such. */
export function isLiteral(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'ArrayExpression') return node.elements.every((item) => item === null || isLiteral(item));
  if (node.type !== 'ObjectExpression') return node.type === 'Literal' || isPrimitiveLiteral(node);
  return node.properties.every(
    (item) => item.type === 'Property' && keyName(item) !== undefined && isLiteral(item.value),
  );
}

/** The identifiers, and in an assignment the members too, that a pattern writes to. */
export function patternTargets(pattern: Node | null): Node[] {
  const node = pattern && unwrap(pattern);
  switch (node?.type) {
    case undefined:
      return [];
    case 'ArrayPattern':
      return node.elements.flatMap(patternTargets);
    case 'ObjectPattern':
      return node.properties.flatMap((item) => patternTargets(item.type === 'Property' ? item.value : item));
    case 'AssignmentPattern':
      return patternTargets(node.left);
    case 'RestElement':
      return patternTargets(node.argument);
    case 'TSParameterProperty':
      return patternTargets(node.parameter);
    default:
      return [node as Node];
  }
}

export function boundNames(pattern: Node | null): string[] {
  if (pattern?.type === 'Identifier') return [pattern.name];
  return patternTargets(pattern).flatMap((target) => (target.type === 'Identifier' ? target.name : []));
}

/** A function's parameters, without TypeScript's `this`. */
export function parametersOf(fn: AnyFunction): Node[] {
  return fn.params.filter((param) => !(param.type === 'Identifier' && param.name === 'this'));
}

/** Whether an identifier reads or writes a variable, and is not a key or label. */
export function isReference(node: Node): boolean {
  const parent = parentOf(node);
  if (parent === undefined) return false;
  if (parent.type === 'MemberExpression') return parent.object === node || parent.computed;
  if (parent.type === 'JSXMemberExpression') return parent.object === node;
  if ('key' in parent && parent.key === node)
    return ('computed' in parent && parent.computed) || ('value' in parent && parent.value === node);
  if (parent.type === 'ExportSpecifier')
    return parent.local === node && !(parentOf(parent) as NodeOfType<'ExportNamedDeclaration'>).source;
  return (
    !/^Import(?:Default|Namespace)?Specifier$|^JSXAttribute$/.test(parent.type) &&
    !('label' in parent && parent.label === node)
  );
}

/**
 * What to put a helper call around, for a call or member access. In an optional chain that is the whole
 * chain. Undefined in the middle of one, where a helper would stop it from short-circuiting.
 */
export function wrappable(node: Node): Node | undefined {
  let isOptional = false;
  for (
    let link = node;
    link.type === 'MemberExpression' || link.type === 'CallExpression' || link.type === 'TSNonNullExpression';
  ) {
    isOptional ||= 'optional' in link && link.optional;
    link =
      link.type === 'MemberExpression'
        ? link.object
        : link.type === 'CallExpression'
          ? link.callee
          : link.expression;
  }
  if (!isOptional) return node;
  let parent = parentOf(node);
  while (parent?.type === 'TSNonNullExpression') parent = parentOf(parent);
  return parent?.type === 'ChainExpression' ? parent : undefined;
}

export function isStatementList(node: Node | undefined): boolean {
  return (
    node !== undefined &&
    ['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase', 'TSModuleBlock'].includes(node.type)
  );
}
