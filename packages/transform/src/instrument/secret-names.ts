import type { Node } from 'oxc-parser';
import {
  boundNames,
  isFunction,
  keyName,
  parametersOf,
  resultsOf,
  someNode,
  unwrap,
} from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { parentOf } from '../syntax/tree.js';
import type { Context } from './context.js';
import { inferName } from './names.js';

/** The name that the runtime always takes for a secret. */
export const MARKED = '@Redact';

/** The names that `@Redact` on this node hides. On a getter, those of the fields that it returns too. */
export function markedNames(node: Node, { annotations }: Context): string[] {
  if (!annotations.on(node).Redact) return [];
  if (node.type === 'VariableDeclarator') return boundNames(node.id);
  if (node.type === 'Property' && parentOf(node)?.type === 'ObjectPattern') return boundNames(node.value);
  if (!('key' in node)) return boundNames(node);
  const results =
    'kind' in node && node.kind === 'get' && 'value' in node && isFunction(node.value)
      ? resultsOf(node.value)
      : [];
  const fields = results
    .map(unwrap)
    .filter((it) => it.type === 'MemberExpression' && it.object.type === 'ThisExpression');
  return [node, ...fields].flatMap((it) => keyName(it) ?? []);
}

/** The keys that a marked variable or parameter gives its own name to, as in `{ pin }`. */
function keysNamedAfterSecrets(context: Context): string[] {
  return context.tree.all('Property').flatMap((property) => {
    const name = keyName(property);
    const value = unwrap(property.value);
    if (parentOf(property)?.type !== 'ObjectExpression' || value.type !== 'Identifier') return [];
    if (value.name !== name || !context.secretNames.has(name)) return [];
    const declaration = declarationOf(name, value);
    const isMarked =
      declaration && someNode(declaration, (node) => markedNames(node, context).includes(name));
    return isMarked ? name : [];
  });
}

/** A function may be logged through a stand-in, which reads its text, where the marker is gone. */
function announceParameter(node: Node, context: Context): void {
  const fn = parentOf(node);
  if (!isFunction(fn) || parentOf(fn)?.type === 'MethodDefinition') return;
  const name = inferName(fn, context);
  const index = parametersOf(fn).indexOf(node);
  if (name !== undefined && index >= 0)
    context.header.push(`${context.helper('redactParameter')}(${JSON.stringify(name)}, ${index});`);
}

/** Notes the names that `@Redact` marks, and tells the runtime of those that it meets outside this file's sites. */
export function collectSecretNames(context: Context): void {
  const keys = new Set<string>();
  for (const node of context.annotations.targets.keys()) {
    const names = markedNames(node, context);
    for (const name of names) {
      context.secretNames.add(name);
      if (parentOf(node)?.type === 'ObjectExpression') keys.add(name);
    }
    if (names.length > 0) announceParameter(node, context);
  }
  if (context.secretNames.size > 0) for (const key of keysNamedAfterSecrets(context)) keys.add(key);
  if (keys.size > 0) context.header.push(`${context.helper('redactKeys')}(${JSON.stringify([...keys])});`);
}

/** The names of a list, without repeats, and with a mark if `@Redact` is on any of them in this file. */
export function secretCandidates(names: readonly (string | undefined)[], context: Context): string[] {
  const known = [...new Set(names)].filter((name) => name !== undefined);
  return known.some((name) => context.secretNames.has(name)) ? [MARKED] : known;
}
