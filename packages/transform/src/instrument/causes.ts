import type { Node } from 'oxc-parser';
import { Layer } from '../syntax/edits.js';
import {
  calleeName,
  closest,
  dottedName,
  FUNCTION_TYPES,
  functionOf,
  isFunction,
  unwrap,
} from '../syntax/nodes.js';
import { isComponent, isInComponent, mayBeCompiled } from './components.js';
import type { Context } from './context.js';
import { inferName } from './names.js';
import { ensureFrame, mayHaveFrameInComponent } from './trace.js';

const TIMERS = new Set(['setTimeout', 'queueMicrotask', 'requestAnimationFrame']);

/** How many leading arguments of a call are callbacks that run once. */
function continuationCount(call: Node & { callee: Node }): number {
  const name = calleeName(call);
  const callee = unwrap(call.callee);
  if (TIMERS.has(name!)) {
    const isGlobal =
      callee.type !== 'MemberExpression' ||
      /^(?:window|globalThis|self)$/.test(dottedName(callee.object) ?? '');
    return isGlobal ? 1 : 0;
  }
  if (callee.type !== 'MemberExpression') return 0;
  return name === 'then' ? 2 : name === 'catch' || name === 'finally' ? 1 : 0;
}

function hasFrame(node: Node, context: Context): boolean {
  const plan = isFunction(node) ? context.bodies.get(node) : undefined;
  return plan?.frame !== undefined || plan?.closure !== undefined;
}

/** Carries the running call across the pauses of annotated code that logs nothing itself. */
export function carryCauses(context: Context): void {
  if (context.regions.size === 0 && !context.tracesAll) return;
  for (const fn of context.tree.all(...FUNCTION_TYPES)) {
    if (!fn.async || !context.isCovered(fn) || isComponent(fn, context) || hasFrame(fn, context)) continue;
    const isNested = isInComponent(fn, context);
    if (isNested && !mayHaveFrameInComponent(fn, context)) continue;
    if (ensureFrame(fn, inferName(fn, context), context))
      context.body(fn).isUnguarded = isNested && mayBeCompiled(context);
  }
  for (const call of context.tree.all('CallExpression')) {
    const count = continuationCount(call);
    if (count === 0 || functionOf(call) === undefined || !context.isCovered(call)) continue;
    const mayHaveCause = context.isAuto
      ? !isComponent(functionOf(call)!, context)
      : !isInComponent(call, context);
    if (!mayHaveCause && !closest(call, (node) => hasFrame(node, context))) continue;
    for (const callback of call.arguments.slice(0, count)) {
      if (callback.type === 'SpreadElement') break;
      if (callback.type !== 'Literal')
        context.edits.wrap(callback, `${context.helper('keepCause')}(`, ')', Layer.flow);
    }
  }
}
