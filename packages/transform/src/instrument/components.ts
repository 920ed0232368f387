import type { Node } from 'oxc-parser';
import { calleeName, closest, isFunction, ownNodes, someNode, type AnyFunction } from '../syntax/nodes.js';
import { parentOf } from '../syntax/tree.js';
import type { Context } from './context.js';
import { holderOf, inferName } from './names.js';

const HOOK_NAME = /^use[A-Z0-9]/;
/** These have hooks and JSX of their own, which React's cannot serve. */
const OTHER_FRAMEWORK = /^(?:preact|solid-js|vue|svelte)(?:\/|$)/;

const verdicts = new WeakMap<Node, boolean>();

function judge(fn: AnyFunction, context: Context): boolean {
  if (fn.body === null || fn.generator || parentOf(fn)?.type === 'MethodDefinition') return false;
  const name = inferName(fn, context, true);
  const isDefault = name === undefined && holderOf(fn, context, true)?.type === 'ExportDefaultDeclaration';
  const isCapital = isDefault || /^[A-Z]/.test(name ?? '');
  const mayCallHooks = /\buse[A-Z0-9]/.test(context.tree.text(fn.body));
  // By the rules of hooks, whatever calls one is a component or a hook.
  const callsHooks =
    mayCallHooks &&
    ownNodes(fn).some((node) => node.type === 'CallExpression' && HOOK_NAME.test(calleeName(node) ?? ''));
  if (callsHooks && (isCapital || name === undefined || HOOK_NAME.test(name))) return true;
  return isCapital && someNode(fn.body, (node) => node.type === 'JSXElement' || node.type === 'JSXFragment');
}

/** Whether a function is a component or a hook: one that a framework calls to render. */
export function isComponent(fn: AnyFunction, context: Context): boolean {
  const verdict = verdicts.get(fn) ?? judge(fn, context);
  verdicts.set(fn, verdict);
  return verdict;
}

export function isInComponent(node: Node, context: Context): boolean {
  return closest(node, (ancestor) => isFunction(ancestor) && isComponent(ancestor, context)) !== undefined;
}

/** Whether React's hooks may be added to a function. An async component runs on a server, and has none. */
export function takesHooks(fn: AnyFunction, context: Context): boolean {
  return (
    !fn.async &&
    isComponent(fn, context) &&
    !context.tree.all('ImportDeclaration').some((it) => OTHER_FRAMEWORK.test(it.source.value))
  );
}
