import type { CallExpression, Node } from 'oxc-parser';
import { Layer } from '../syntax/edits.js';
import { importOf } from '../syntax/imports.js';
import { calleeName, isFunction, unwrap, type AnyFunction } from '../syntax/nodes.js';
import { hookCallsOf } from './components.js';
import type { Context } from './context.js';

/** Characters of a dependency's text that an entry shows. */
const TEXT_LENGTH = 40;

/** React's own two hooks, and those that pass for them, such as `useIsomorphicLayoutEffect(() => …, […])`. */
function effectName(call: CallExpression): string | undefined {
  const [body, list] = call.arguments;
  if (
    body === undefined ||
    call.arguments.length > 2 ||
    call.arguments.some(({ type }) => type === 'SpreadElement')
  )
    return undefined;
  const imported = importOf(call.callee);
  if (imported?.source === 'react')
    return /^use(?:Layout)?Effect$/.test(imported.name) ? imported.name : undefined;
  const name = calleeName(call)!;
  const isAlike = isFunction(unwrap(body)) && (list === undefined || unwrap(list).type === 'ArrayExpression');
  return isAlike && name.endsWith('Effect') && !name.includes('Insertion') ? name : undefined;
}

/** Undefined where the positions of the dependencies cannot be told from the source. */
function textsOf(list: Node, { tree }: Context): string[] | undefined {
  const node = unwrap(list);
  if (
    node.type !== 'ArrayExpression' ||
    node.elements.some((item) => item === null || item.type === 'SpreadElement')
  )
    return undefined;
  return node.elements.map((item) => tree.text(unwrap(item!)).replace(/\s+/g, ' ').slice(0, TEXT_LENGTH));
}

/** Makes each effect of a component or hook the parent of what it does. Returns whether there is one. */
export function instrumentEffects(fn: AnyFunction, render: string, context: Context): boolean {
  let hasAny = false;
  for (const call of hookCallsOf(fn, context)) {
    const name = effectName(call);
    if (name === undefined) continue;
    hasAny = true;
    const [body, list] = call.arguments;
    const site = context.site(name, call, { auto: true, dependencies: list && textsOf(list, context) });
    context.edits.wrap(
      body!,
      `${context.reactHelper('useEffectBody')}(${render}, ${site}, `,
      ')',
      Layer.statement,
    );
    if (list)
      context.edits.wrap(
        list,
        `${context.reactHelper('useEffectDependencies')}(${render}, ${site}, `,
        ')',
        Layer.statement,
      );
  }
  return hasAny;
}
