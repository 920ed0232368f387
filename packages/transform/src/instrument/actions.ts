import type { Node, ObjectExpression } from 'oxc-parser';
import { isFunction, keyName, resultsOf } from '../syntax/nodes.js';
import type { Context } from './context.js';
import { Selection } from './selection.js';
import { trace } from './trace.js';

type ObjectProperty = Extract<ObjectExpression['properties'][number], { type: 'Property' }>;

/**
 * The keys of the object that an expression gives, as far as they are written in it: those of a literal,
 * or of the literals that a store's creator returns, under any middleware.
 */
export function keysOf(expression: Node, context: Context, isArgument = false): ObjectProperty[] {
  const node = context.valueOf(expression);
  if (node.type === 'ObjectExpression') {
    // An object that is passed to a middleware holds its options.
    if (isArgument) return [];
    return node.properties.flatMap((it) =>
      it.type === 'Property'
        ? [it]
        : context.valueOf(it.argument).type === 'ObjectExpression'
          ? keysOf(it.argument, context)
          : [],
    );
  }
  if (node.type === 'CallExpression') {
    const isCombine = node.callee.type === 'Identifier' && node.callee.name === 'combine';
    return node.arguments.flatMap((argument) => keysOf(argument, context, !isCombine));
  }
  return isFunction(node) ? resultsOf(node).flatMap((result) => keysOf(result, context)) : [];
}

/** Traces the functions under a key. Those of a nested object, such as `actions: { … }`, count too. */
function traceKey(
  property: ObjectProperty,
  name: string,
  variable: string,
  auto: boolean,
  selection: Selection,
  context: Context,
): boolean {
  const value = context.valueOf(property.value);
  if (value.type === 'ObjectExpression') {
    const keys = keysOf(value, context);
    const nested = new Selection(context, keys);
    if (selection.includes(property))
      for (const key of keys)
        traceKey(key, `${name}.${keyName(key) ?? '[…]'}`, variable, auto, nested, context);
    return false;
  }
  const byDefault = property.kind === 'init' && !['toString', 'toJSON', 'valueOf'].includes(name);
  if (!isFunction(value) || !selection.includes(property, byDefault)) return false;
  const marker = context.annotations.on(property).Debuggable;
  const label = property.kind === 'init' ? name : `${property.kind} ${name}`;
  return (
    trace(
      value,
      { name: label, at: property.key, marker, data: { auto }, start: ['enterAction', variable] },
      context,
    ) !== undefined
  );
}

/** Traces the actions among `keys`, if there is a `variable` for them to name, and returns the site's fields about them. */
export function instrumentKeys(
  keys: readonly ObjectProperty[],
  variable: string | undefined,
  auto: boolean,
  context: Context,
): Record<string, unknown> {
  const selection = new Selection(context, keys);
  const named = keys.flatMap((property) => {
    const name = keyName(property);
    return name === undefined ? [] : [{ property, name }];
  });
  const namesWhere = (test: (property: ObjectProperty, name: string) => unknown): string[] =>
    named.filter((it) => test(it.property, it.name)).map((it) => it.name);
  return {
    actions: namesWhere(
      (property, name) =>
        variable !== undefined && traceKey(property, name, variable, auto, selection, context),
    ),
    fields: named
      .filter(({ property }) => !isFunction(context.valueOf(property.value)))
      .map(({ property, name }) => ({ name, at: context.tree.locate(property.key.start) })),
    ignored: namesWhere((property) => context.annotations.on(property).IgnoreDebuggable),
    focused: selection.isFocused ? namesWhere((property) => selection.includes(property)) : undefined,
  };
}
