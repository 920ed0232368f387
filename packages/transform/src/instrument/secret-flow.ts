import type { Node } from 'oxc-parser';
import {
  boundNames,
  calleeName,
  isMember,
  keyName,
  parametersOf,
  patternTargets,
  resultsOf,
  someNode,
  unwrap,
  type AnyFunction,
} from '../syntax/nodes.js';
import { childrenOf, parentOf, walk } from '../syntax/tree.js';
import type { Context } from './context.js';
import { holderOf } from './names.js';
import { MARKED, secretCandidates } from './secret-names.js';

/*
 * The runtime decides which names are secrets. The transform tells it under which names a value travels
 * within one function, so that `setPin(value) { this.pin = value }` hides `value` too.
 */

/** Functions whose result is their argument in another form. */
const CONVERTERS = new Set([
  ...['String', 'Number', 'BigInt', 'parseInt', 'stringify', 'parse', 'structuredClone', 'resolve', 'from'],
  ...['btoa', 'atob', 'encodeURI', 'encodeURIComponent', 'decodeURIComponent', 'encode', 'concat'],
]);

/** The variables and members that an expression's value is made of. Only a converter's arguments count. */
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
        ...(CONVERTERS.has(name!) ? node.arguments.flatMap(namesIn) : []),
      ];
    }
    case 'ConditionalExpression':
      return [...namesIn(node.consequent), ...namesIn(node.alternate)];
    case 'Property':
      // Under its own name, capture hides it anyway.
      return namesIn(node.value).filter((name) => name !== keyName(node));
    default:
      return /^(?:Assignment|Binary|Logical|Array|Object|Await|Chain|Sequence)Expression$|^(?:TemplateLiteral|SpreadElement)$/.test(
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
  // `headers.append('Authorization', value)`, `setField('password', text)`
  if (first.type === 'Literal' && typeof first.value === 'string' && second) return [first.value, second];
  if (callee.type === 'MemberExpression' && /^(?:next|set|push)$/.test(name))
    return [namesIn(callee.object)[0], first];
  return /^set[A-Z]/.test(name) ? [name, first] : undefined;
}

interface NameTrace {
  /** The names that a value is made of, through the function's local variables too. */
  originsOf(value: Node): string[];
  /** The names that a variable's value is stored under. */
  placesOf(name: string): (string | undefined)[];
}

/** `response` for `response.data`, unless the key tells what it is as well as `place` does, and so hides it. */
function holderIn(value: Node, place: string): string[] {
  const node = unwrap(value);
  if (node.type !== 'MemberExpression') return [];
  const [key, name] = [keyName(node) ?? '', place].map((it) =>
    it.replace(/^(?:set|[#_])|\$$/g, '').toLowerCase(),
  );
  if (key!.endsWith(name!) || name!.endsWith(key!)) return [];
  let root = unwrap(node.object);
  while (root.type === 'MemberExpression') root = unwrap(root.object);
  return root.type === 'Identifier' ? [root.name] : [];
}

function traceNames(fn: AnyFunction): NameTrace {
  const stores: [place: string | undefined, value: Node][] = [];
  const locals = new Map<string | undefined, string[]>();
  const define = (name: string | undefined, origins: string[]): unknown =>
    locals.set(name, [...(locals.get(name) ?? []), ...origins]);
  walk(fn.body!, (node) => {
    if (node.type === 'Property' && parentOf(node)?.type === 'ObjectPattern')
      for (const name of boundNames(node.value)) define(name, [keyName(node) ?? name]);
    const store = storeIn(node);
    if (store === undefined) return;
    stores.push(store);
    const isLocal =
      node.type === 'VariableDeclarator' ||
      (node.type === 'AssignmentExpression' && node.left.type === 'Identifier');
    if (isLocal) define(store[0], namesIn(store[1]));
  });
  const originsOf = (value: Node, more: readonly string[] = []): string[] => {
    const names = new Set([...namesIn(value), ...more]);
    for (const name of names) for (const origin of locals.get(name) ?? []) names.add(origin);
    return [...names];
  };
  let flows: { place: string | undefined; from: string[] }[] | undefined;
  return {
    originsOf: (value) => originsOf(value),
    placesOf(name): (string | undefined)[] {
      flows ??= stores.map(([place, value]) => ({
        place,
        from: originsOf(value, holderIn(value, place ?? '')),
      }));
      return flows.filter(({ from }) => from.includes(name)).map(({ place }) => place);
    },
  };
}

function isMarked(node: Node | undefined, context: Context): boolean {
  return context.annotations.on(node).Redact !== undefined;
}

/** Whether `@Redact` is on a function, on what holds it, or on the class whose instances have it. */
function isWhollySecret(fn: AnyFunction, context: Context): boolean {
  const holder = holderOf(fn, context);
  const type = isMember(holder) && !holder.static ? parentOf(parentOf(holder)!) : undefined;
  const isNamed = isMember(holder) || holder?.type === 'Property' || holder?.type === 'VariableDeclarator';
  return [fn, isNamed ? holder : undefined, type, type && holderOf(type, context)].some((node) =>
    isMarked(node, context),
  );
}

/** The key that a pattern takes a variable from. */
function keyBehind(target: Node): string | undefined {
  const parent = parentOf(target)!;
  const holder = parent.type === 'AssignmentPattern' ? parentOf(parent)! : parent;
  return holder.type === 'Property' ? keyName(holder) : undefined;
}

/** The `params`, `rest` and `results` of a function's site. */
export function secretFlow(fn: AnyFunction, name: string, context: Context): Record<string, unknown> {
  if (isWhollySecret(fn, context)) return { params: [[MARKED]], rest: true, results: [MARKED] };
  const parameters = parametersOf(fn);
  const { originsOf, placesOf } = traceNames(fn);
  const isSetter = /^set[A-Z_ ]/.test(name.slice(name.lastIndexOf('.') + 1));
  // `token.get` and `token.put` act on the secret that they are filed under.
  const path = name.split('.').slice(0, -1);
  const params = parameters.map((param, index) => {
    if (context.secretNames.size > 0 && someNode(param, (node) => isMarked(node, context))) return [MARKED];
    const names = patternTargets(param).flatMap((target) =>
      boundNames(target)
        .flatMap((own) => [own, ...placesOf(own)])
        // Under its own key, capture hides it anyway, and shows the rest of the object.
        .filter((it) => it !== keyBehind(target)),
    );
    return secretCandidates(
      [...names, ...path, isSetter && index === 0 ? name.replace(/^set /, '') : undefined],
      context,
    );
  });
  const resultNames = resultsOf(fn).flatMap((result) => {
    const node = unwrap(result);
    return [...originsOf(node), ...(node.type === 'Identifier' ? placesOf(node.name) : [])];
  });
  const results = secretCandidates([...resultNames, ...path], context);
  return { params, rest: parameters.at(-1)?.type === 'RestElement', results };
}
