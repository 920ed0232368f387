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
const CONVERTER =
  /^(?:String|Number|BigInt|parse(?:Int)?|stringify|structuredClone|resolve|from|concat|btoa|atob|encode|(?:en|de)codeURI(?:Component)?)$/;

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
        ...(CONVERTER.test(name ?? '') ? node.arguments.flatMap(namesIn) : []),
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
  if (
    first.type === 'Literal' &&
    typeof first.value === 'string' &&
    /^[^\s/]\S*$/.test(first.value) &&
    second
  )
    return [first.value, second];
  if (callee.type === 'MemberExpression' && /^(?:next|set|push)$/.test(name))
    return [namesIn(callee.object)[0], first];
  return /^set[A-Z]/.test(name) ? [name, first] : undefined;
}

interface NameTrace {
  /** The names that values are made of, through the function's local variables too. */
  originsOf(values: readonly Node[]): string[];
  /** The names that the values of some variables are stored under, likewise. */
  placesOf(names: readonly string[]): string[];
}

type Links = Map<string, string[]>;

function link(links: Links, from: string, to: string): void {
  const known = links.get(from);
  if (known === undefined) links.set(from, [to]);
  else known.push(to);
}

/** `names`, and all that `links` lead to from them. */
function reach(names: readonly string[], links: Links): string[] {
  const reached = new Set(names);
  for (const name of reached) for (const next of links.get(name) ?? []) reached.add(next);
  return [...reached];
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
  const [origins, locals, places]: [Links, Links, Links] = [new Map(), new Map(), new Map()];
  const define = (local: string, origin: string): void => {
    link(origins, local, origin);
    link(locals, origin, local);
  };
  walk(fn.body!, (node) => {
    if (node.type === 'Property' && parentOf(node)?.type === 'ObjectPattern')
      for (const name of boundNames(node.value)) define(name, keyName(node) ?? name);
    const store = storeIn(node);
    if (store?.[0] === undefined) return;
    const [place, value] = store;
    const isLocal =
      node.type === 'VariableDeclarator' ||
      (node.type === 'AssignmentExpression' && node.left.type === 'Identifier');
    for (const name of namesIn(value)) {
      link(places, name, place);
      if (isLocal) define(place, name);
    }
    for (const name of holderIn(value, place)) link(places, name, place);
  });
  return {
    originsOf: (values) => reach(values.flatMap(namesIn), origins),
    placesOf: (names) => reach(names, locals).flatMap((name) => places.get(name) ?? []),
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
        .flatMap((own) => [own, ...placesOf([own])])
        // Under its own key, capture hides it anyway, and shows the rest of the object.
        .filter((it) => it !== keyBehind(target)),
    );
    return secretCandidates(
      [...names, ...path, isSetter && index === 0 ? name.replace(/^set /, '') : undefined],
      context,
    );
  });
  const values = resultsOf(fn).map(unwrap);
  const variables = values.flatMap((it) =>
    /^(?:Identifier|MemberExpression)$/.test(it.type) ? namesIn(it) : [],
  );
  const results = secretCandidates([...originsOf(values), ...placesOf(variables), ...path], context);
  return { params, rest: parameters.at(-1)?.type === 'RestElement', results };
}
