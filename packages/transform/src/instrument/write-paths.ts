import type { Node } from 'oxc-parser';
import {
  calleeName,
  dottedName,
  isFunction,
  keyName,
  patternTargets,
  thisHolder,
  unwrap,
} from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { parentOf, type Tree } from '../syntax/tree.js';

const MUTATOR =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear|set(?:UTC)?(?:FullYear|Month|Date|Hours|Minutes|Seconds|Milliseconds)|setTime)$/;
/** These change their first argument. */
const STATIC_MUTATORS = new Map([
  ['assign', 'Object'],
  ['defineProperty', 'Object'],
  ['set', 'Reflect'],
  ['deleteProperty', 'Reflect'],
]);

/** A place where code writes to `target`, or with `call` hands it to something that changes it in place. */
export interface Write {
  /** The expression that writes, or the loop whose head does. */
  readonly node: Node;
  readonly target: Node;
  readonly how: 'assign' | 'delete' | 'call';
}

export function findWrites(tree: Tree): Write[] {
  const assign = (node: Node, pattern: Node): Write[] =>
    patternTargets(pattern).map((target) => ({ node, target, how: 'assign' }));
  return [
    ...tree.all('AssignmentExpression').flatMap((node) => assign(node, node.left)),
    ...tree.all('UpdateExpression').flatMap((node) => assign(node, node.argument)),
    ...tree
      .all('ForInStatement', 'ForOfStatement')
      .flatMap((node) => (node.left.type === 'VariableDeclaration' ? [] : assign(node, node.left))),
    ...tree
      .all('UnaryExpression')
      .flatMap((node): Write[] =>
        node.operator === 'delete' ? [{ node, target: node.argument, how: 'delete' }] : [],
      ),
    ...tree.all('CallExpression').flatMap((node): Write[] => {
      const callee = unwrap(node.callee);
      if (callee.type !== 'MemberExpression') return [];
      const name = keyName(callee) ?? '';
      const namespace = STATIC_MUTATORS.get(name);
      const isStatic = namespace !== undefined && dottedName(callee.object) === namespace;
      const target = isStatic ? node.arguments[0] : MUTATOR.test(name) ? callee.object : undefined;
      return target ? [{ node, target, how: 'call' }] : [];
    }),
  ];
}

/** An expression as a start and the keys that follow it. A computed key is undefined. */
export interface Path {
  readonly root: Node;
  readonly keys: readonly (string | undefined)[];
  /** It passes through a call or an alias. */
  readonly isIndirect: boolean;
  /** The expression of the first key, if that is computed. */
  readonly computedKey: Node | undefined;
}

export function pathOf(expression: Node): Path {
  const keys: (string | undefined)[] = [];
  let isIndirect = false;
  let computedKey: Node | undefined;
  for (let node = unwrap(expression); ;) {
    if (node.type === 'ChainExpression') node = unwrap(node.expression);
    // `(this.groups[key] ??= []).push(item)`
    else if (node.type === 'AssignmentExpression' && !/Pattern$/.test(node.left.type))
      node = unwrap(node.left);
    else if (node.type === 'LogicalExpression') {
      isIndirect = true;
      node = unwrap(node.operator === '&&' ? node.right : node.left);
    } else if (node.type === 'MemberExpression') {
      keys.unshift(keyName(node));
      computedKey = keys[0] === undefined ? node.property : undefined;
      node = unwrap(node.object);
    } else if (node.type === 'CallExpression' && unwrap(node.callee).type === 'MemberExpression') {
      isIndirect = true;
      node = unwrap(node.callee);
    } else return { root: node, keys, isIndirect, computedKey };
  }
}

/** Where a local got its value: its initializer, the list it loops over, or the list whose callback takes it. */
function originOf(name: string, declaration: Node): Path | undefined {
  const parent = parentOf(declaration);
  const call = isFunction(parent) ? parentOf(parent) : undefined;
  if (
    call?.type === 'CallExpression' &&
    /^(?:forEach|map|filter|find|some|every)$/.test(calleeName(call) ?? '')
  )
    return pathOf(call.callee);
  if (declaration.type !== 'VariableDeclarator') return undefined;
  const loop = parentOf(parent!);
  const value = loop?.type === 'ForOfStatement' && loop.left === parent ? loop.right : declaration.init;
  const path = value ? pathOf(value) : undefined;
  if (path === undefined || declaration.id.type !== 'ObjectPattern') return path;
  const key = declaration.id.properties.find((it) =>
    patternTargets(it.type === 'Property' ? it.value : it).some((target) => dottedName(target) === name),
  );
  return { ...path, keys: [...path.keys, key && keyName(key)] };
}

/** Follows a path that starts at a local one step back: `item.done` after `const item = this.items[0]`. */
export function throughAlias(path: Path, at: Node): Path | undefined {
  const { root } = path;
  const declaration = root.type === 'Identifier' ? declarationOf(root.name, root) : undefined;
  const origin = root.type === 'Identifier' && declaration ? originOf(root.name, declaration) : undefined;
  if (origin === undefined) return undefined;
  // The generated code names the origin's root at the place of the write, where it must mean the same.
  const start = origin.root;
  const isSame =
    start.type === 'ThisExpression'
      ? thisHolder(start) === thisHolder(at)
      : start.type === 'Identifier' && declarationOf(start.name, start) === declarationOf(start.name, at);
  if (!isSame) return undefined;
  return {
    root: start,
    keys: [...origin.keys, ...path.keys],
    isIndirect: true,
    computedKey: origin.keys.length > 0 ? origin.computedKey : path.computedKey,
  };
}
