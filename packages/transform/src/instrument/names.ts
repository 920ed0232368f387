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
  return target?.type === 'Identifier' ? target.name : target && keyName(target);
}

/** The file's name without its extension, or its folder's for an index file. */
export function moduleName({ file }: Context): string {
  const [name = '', folder] = file.absolute.split('/').reverse();
  const stem = name.replace(/\.[^.]+$/, '');
  return stem === 'index' && folder ? folder : stem;
}
