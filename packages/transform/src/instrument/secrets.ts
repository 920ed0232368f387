import type { Node } from 'oxc-parser';
import {
  boundNames,
  calleeName,
  isFunction,
  isMember,
  keyName,
  ownNodes,
  parametersOf,
  someNode,
  unwrap,
  type AnyFunction,
} from '../syntax/nodes.js';
import { childrenOf, parentOf, walk } from '../syntax/tree.js';
import type { Context } from './context.js';

/*
 * The runtime decides which names are secrets. The transform tells it under which names a value travels
 * within one function, so that `setPin(value) { this.pin = value }` hides `value` too.
 */

/** The name that the runtime always takes for a secret. */
const MARKED = '@Redact';

export function collectSecretNames(context: Context): void {
  for (const [node, marks] of context.annotations.targets) {
    if (!marks.Redact) continue;
    const isBinding = parentOf(node)?.type === 'ObjectPattern' && node.type === 'Property';
    const names =
      node.type === 'VariableDeclarator'
        ? boundNames(node.id)
        : isBinding
          ? boundNames(node.value)
          : 'key' in node
            ? [keyName(node)]
            : boundNames(node);
    for (const name of names) if (name !== undefined) context.secretNames.add(name);
  }
}

/** The names of a list, without repeats, and with a mark if `@Redact` is on any of them in this file. */
export function secretCandidates(names: readonly (string | undefined)[], context: Context): string[] {
  const known = [...new Set(names)].filter((name) => name !== undefined);
  return known.some((name) => context.secretNames.has(name)) ? [MARKED] : known;
}

/** The variables and members that an expression's value is made of. A call's arguments do not count. */
export function namesIn(expression: Node): string[] {
  const node = unwrap(expression);
  switch (node.type) {
    case 'Identifier':
      return [node.name];
    case 'MemberExpression': {
      // `token$.value` and `tokenRef.current` are the token, but `token.length` is not.
      const key = keyName(node);
      return key === undefined || key === 'value' || key === 'current' ? namesIn(node.object) : [key];
    }
    case 'CallExpression': {
      const callee = unwrap(node.callee);
      const name = calleeName(node);
      return [
        ...(name === undefined ? [] : [name]),
        ...(callee.type === 'MemberExpression' ? namesIn(callee.object) : []),
      ];
    }
    case 'ConditionalExpression':
      return [...namesIn(node.consequent), ...namesIn(node.alternate)];
    case 'Property':
      // Under its own name, capture hides it anyway.
      return namesIn(node.value).filter((name) => name !== keyName(node));
    default:
      return /^(?:Binary|Logical|Array|Object|Await|Chain|Sequence)Expression$|^TemplateLiteral$/.test(
        node.type,
      )
        ? childrenOf(node).flatMap(namesIn)
        : [];
  }
}

/** Where a node stores a value: the name of the place, and the value. */
function storeIn(node: Node): [name: string | undefined, value: Node] | undefined {
  if (node.type === 'AssignmentExpression') return [namesIn(node.left)[0], node.right];
  if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init)
    return [node.id.name, node.init];
  if (node.type === 'Property' && parentOf(node)?.type === 'ObjectExpression')
    return [keyName(node), node.value];
  if (node.type !== 'CallExpression' || node.arguments[0] === undefined) return undefined;
  const callee = unwrap(node.callee);
  const name = calleeName(node) ?? '';
  const [first, second] = node.arguments;
  if (/^set(?:Item)?$/.test(name) && first.type === 'Literal' && second) return [String(first.value), second];
  if (callee.type === 'MemberExpression' && /^(?:next|set|push)$/.test(name))
    return [namesIn(callee.object)[0], first];
  return /^set[A-Z]/.test(name) ? [name, first] : undefined;
}

function isMarked(node: Node | undefined, context: Context): boolean {
  return context.annotations.on(node).Redact !== undefined;
}

/** The `params`, `rest` and `results` of a function's site. */
export function secretFlow(fn: AnyFunction, name: string, context: Context): Record<string, unknown> {
  const parameters = parametersOf(fn);
  const holder = parentOf(fn);
  const isAllSecret = [fn, holder].some(
    (node) =>
      isMarked(node, context) &&
      (isFunction(node) ||
        isMember(node) ||
        node?.type === 'Property' ||
        node?.type === 'VariableDeclarator'),
  );
  const stores = new Map<string, (string | undefined)[]>();
  if (parameters.length > 0) {
    walk(fn.body!, (node) => {
      const [place, value] = storeIn(node) ?? [];
      if (value !== undefined)
        for (const source of namesIn(value)) stores.set(source, [...(stores.get(source) ?? []), place]);
    });
  }
  const isSetter = /^set[A-Z_ ]/.test(name.slice(name.lastIndexOf('.') + 1));
  const params = parameters.map((param, index) => {
    if (isAllSecret || (context.secretNames.size > 0 && someNode(param, (node) => isMarked(node, context))))
      return [MARKED];
    // Capture hides the secret keys of an object; an array's items have no names but these.
    const isObject = someNode(param, (node) => node.type === 'ObjectPattern');
    const own = isObject ? [] : boundNames(param);
    return secretCandidates(
      [
        ...own,
        ...own.flatMap((it) => stores.get(it) ?? []),
        isSetter && index === 0 ? name.replace(/^set /, '') : undefined,
      ],
      context,
    );
  });
  const returned =
    fn.body!.type === 'BlockStatement'
      ? ownNodes(fn).flatMap((node) => (node.type === 'ReturnStatement' && node.argument) || [])
      : [fn.body!];
  const results = isAllSecret ? [MARKED] : secretCandidates(returned.flatMap(namesIn), context);
  return { params, rest: parameters.at(-1)?.type === 'RestElement', results };
}
