import type { Node } from 'oxc-parser';
import { isClass, isFunction, isWrapper, keyName } from '../syntax/nodes.js';
import { parentOf } from '../syntax/tree.js';
import type { Context } from './context.js';

/** What holds an expression, looking through casts, `debuggable(…)`, and wrappers such as `memo(…)` if asked. */
export function holderOf(node: Node, context: Context, throughCalls = false): Node | undefined {
  const parent = parentOf(node);
  const isPassed =
    parent?.type === 'CallExpression' &&
    parent.arguments[0] === node &&
    (throughCalls || context.annotations.calls.has(parent));
  return parent !== undefined && (isWrapper(parent) || isPassed)
    ? holderOf(parent, context, throughCalls)
    : parent;
}

/** The name that a reader would call a function, class or value by. */
export function inferName(node: Node, context: Context, throughCalls = false): string | undefined {
  const own = isFunction(node) || isClass(node) ? node.id?.name : undefined;
  if (own !== undefined) return own;
  const holder = holderOf(node, context, throughCalls);
  const target =
    holder?.type === 'VariableDeclarator'
      ? holder.id
      : holder?.type === 'AssignmentExpression'
        ? holder.left
        : holder;
  const name = target?.type === 'Identifier' ? target.name : target && keyName(target);
  // Compiled code has `let Cart = (_a = class {…}, _a)`.
  if (!context.isAuto || holder?.type !== 'AssignmentExpression' || !saysNothing(name ?? '')) return name;
  const list = holderOf(holder, context);
  return inferName(list?.type === 'SequenceExpression' ? list : holder, context, throughCalls);
}

/** The file's name without its extension, or its folder's for an index file. */
export function moduleName(context: Context): string {
  const [name = '', folder, ...above] = context.file.absolute.split('/').reverse();
  const stem = name.replace(/\.[^.]+$/, '');
  const nearest = stem === 'index' && folder ? folder : stem;
  return context.isAuto && saysNothing(nearest) ? (above.find((it) => !saysNothing(it)) ?? nearest) : nearest;
}

/** Whether a name that comes from a path or a compiler tells a reader nothing, as `src` and `_a8` do not. */
function saysNothing(name: string): boolean {
  return /^(?:src|source|lib|dist|index|_+[a-z]?\d*)$/.test(name);
}
