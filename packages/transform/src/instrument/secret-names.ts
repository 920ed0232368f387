import type { Class, Node } from 'oxc-parser';
import {
  boundNames,
  calleeName,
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

/** The field that `this.field` or `this.field.asObservable()` stands for. */
function fieldBehind(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'CallExpression' && calleeName(node) === 'asObservable') {
    const callee = unwrap(node.callee);
    return callee.type === 'MemberExpression' ? fieldBehind(callee.object) : undefined;
  }
  return node.type === 'MemberExpression' && node.object.type === 'ThisExpression'
    ? keyName(node)
    : undefined;
}

/** The fields that a member only passes on: as its initial value, or as a getter's result. */
function fieldsBehind(member: Node): string[] {
  const value = 'value' in member && 'key' in member ? member.value : null;
  const isGetter = 'kind' in member && member.kind === 'get';
  const values = isGetter && isFunction(value) ? resultsOf(value) : value ? [value] : [];
  return values.flatMap((it) => fieldBehind(it) ?? []);
}

/** For each field of a class, the other names that it goes by. If one of those is a secret, so is the field. */
export function exposuresOf(type: Class): Map<string, string[]> {
  const exposures = new Map<string, string[]>();
  for (const member of type.body.body) {
    const name = keyName(member);
    if (name === undefined) continue;
    for (const field of fieldsBehind(member)) exposures.set(field, [...(exposures.get(field) ?? []), name]);
  }
  return exposures;
}

/** The names that `@Redact` on this node hides. */
export function markedNames(node: Node, { annotations }: Context): string[] {
  if (!annotations.on(node).Redact) return [];
  if (node.type === 'VariableDeclarator') return boundNames(node.id);
  if (node.type === 'Property' && parentOf(node)?.type === 'ObjectPattern') return boundNames(node.value);
  return 'key' in node ? [keyName(node) ?? [], fieldsBehind(node)].flat() : boundNames(node);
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
