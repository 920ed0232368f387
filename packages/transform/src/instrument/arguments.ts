import type { Node } from 'oxc-parser';
import {
  boundNames,
  isFunction,
  isReference,
  parametersOf,
  someNode,
  type AnyFunction,
} from '../syntax/nodes.js';
import { bindingsOf } from '../syntax/scope.js';
import type { Context } from './context.js';

function simpleName(param: Node): string | undefined {
  const target =
    param.type === 'AssignmentPattern' ? param.left : param.type === 'RestElement' ? param.argument : param;
  return target.type === 'Identifier' ? target.name : undefined;
}

/** Whether the parameters can be taken apart in the body with the same effect, and no edit of theirs is lost. */
function canMove(fn: AnyFunction, moved: readonly Node[], context: Context): boolean {
  const declared = bindingsOf(fn.body!);
  const later = new Set(moved.flatMap(boundNames));
  const isDelicate = (node: Node): boolean =>
    isFunction(node) ||
    /^(?:Call|Class|Assignment|Update)Expression$/.test(node.type) ||
    context.annotations.targets.has(node) ||
    (node.type === 'Identifier' && isReference(node) && declared.has(node.name));
  const earlier = parametersOf(fn).filter((param) => !moved.includes(param));
  return (
    !moved.some((param) => someNode(param, isDelicate)) &&
    !earlier.some((param) => someNode(param, (node) => node.type === 'Identifier' && later.has(node.name)))
  );
}

/** A parameter without its type, which a pattern inside a declaration cannot have. */
function untyped(param: Node, { tree }: Context): string {
  const target = param.type === 'AssignmentPattern' ? param.left : param;
  const type = 'typeAnnotation' in target ? target.typeAnnotation : undefined;
  const head = tree.text({ start: target.start, end: type?.start ?? target.end }).replace(/\?\s*$/, '');
  return param.type === 'AssignmentPattern' ? `${head} = ${tree.text(param.right)}` : head;
}

/**
 * The expression for a function's arguments, and the statement that must then follow the start of its
 * frame. An arrow has no `arguments`, so one that destructures is given plain parameters, and does its
 * destructuring in the body. `mayMove` is false where the parameters must stay as they are.
 */
export function argumentsOf(
  fn: AnyFunction,
  context: Context,
  useArguments: boolean,
  mayMove: boolean,
): { args: string; unpack?: string } {
  if (useArguments) return { args: 'arguments' };
  const parameters = parametersOf(fn);
  if (parameters.length === 0) return { args: '[]' };
  const first = parameters.findIndex((param) => simpleName(param) === undefined);
  const moved =
    first >= 0 && mayMove && canMove(fn, parameters.slice(first), context) ? parameters.slice(first) : [];
  const values = parameters.map((param, index) => {
    const dots = param.type === 'RestElement' ? '...' : '';
    if (!moved.includes(param))
      return simpleName(param) === undefined ? context.helper('UNKNOWN_ARGUMENT') : dots + simpleName(param);
    const name = `${dots}${context.db}Arg${index}`;
    // The default stays one, so that the function's `length` does.
    context.edits.replace(param, param.type === 'AssignmentPattern' ? `${name} = void 0` : name);
    return name;
  });
  const args = `${context.helper('parametersAsArguments')}(${values.join(', ')})`;
  const declarators = moved.map((param, index) => {
    const name = values[first + index]!.replace('...', '');
    if (param.type === 'RestElement') return `${untyped(param.argument, context)} = ${name}`;
    return param.type === 'AssignmentPattern'
      ? `[${untyped(param, context)}] = [${name}]`
      : `${untyped(param, context)} = ${name}`;
  });
  return moved.length === 0 ? { args } : { args, unpack: `var ${declarators.join(', ')};` };
}
