import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { CallExpression, Node } from 'oxc-parser';
import { installedVersion } from '../installed.js';
import { importOf } from '../syntax/imports.js';
import {
  calleeName,
  closest,
  functionOf,
  isFunction,
  ownNodes,
  someNode,
  type AnyFunction,
} from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { parentOf } from '../syntax/tree.js';
import type { Context } from './context.js';
import { holderOf, inferName } from './names.js';

const HOOK_NAME = /^use[A-Z0-9]/;
/** These have hooks and JSX of their own, which React's cannot serve. */
const OTHER_FRAMEWORK = /^(?:preact|solid-js|vue|svelte)(?:\/|$)/;

/** For a function, whether it is a component. For a file, whether its components may be React's. */
const verdicts = new WeakMap<Node, boolean>();

export function hookCallsOf(fn: AnyFunction, { tree }: Context): CallExpression[] {
  if (fn.body === null || !/\buse[A-Z0-9]/.test(tree.text(fn.body))) return [];
  return ownNodes(fn)
    .filter((node) => node.type === 'CallExpression')
    .filter((call) => HOOK_NAME.test(calleeName(call) ?? ''));
}

function hasJsx(fn: AnyFunction): boolean {
  return someNode(fn, (node) => node.type === 'JSXElement' || node.type === 'JSXFragment');
}

/** Whether a call is of one of React's hooks, or of a function in this file that leads to one. */
function reachesReact(call: CallExpression, context: Context, seen = new Set<Node>()): boolean {
  if (importOf(call.callee)?.source === 'react') return true;
  const declaration = call.callee.type === 'Identifier' ? declarationOf(call.callee.name, call) : undefined;
  const hook =
    declaration?.type === 'VariableDeclarator' && declaration.init
      ? context.valueOf(declaration.init)
      : declaration;
  if (!isFunction(hook) || seen.has(hook)) return false;
  seen.add(hook);
  return hookCallsOf(hook, context).some((inner) => reachesReact(inner, context, seen));
}

/** Whether a function stands where only a component can: in `memo(…)`, or as the result of `withTheme(Inner)`. */
function standsAsComponent(fn: AnyFunction, context: Context): boolean {
  const holder = holderOf(fn, context);
  if (holder?.type === 'CallExpression') {
    const { source, name = '' } = importOf(holder.callee) ?? {};
    return source === 'react' && /^(?:memo|forwardRef|createElement)$/.test(name);
  }
  const maker = holder?.type === 'ReturnStatement' ? functionOf(holder) : holder;
  if (!isFunction(maker) || !/^with[A-Z]/.test(inferName(maker, context) ?? '')) return false;
  // A request handler's wrapper has such a name too, but takes no component.
  return maker.params.some((param) => param.type === 'Identifier' && /^[A-Z]/.test(param.name));
}

function judge(fn: AnyFunction, context: Context): boolean {
  if (fn.body === null || fn.generator || parentOf(fn)?.type === 'MethodDefinition') return false;
  const name = inferName(fn, context, true);
  const isDefault = name === undefined && holderOf(fn, context, true)?.type === 'ExportDefaultDeclaration';
  const hooks = hookCallsOf(fn, context);
  if (isDefault || /^[A-Z]/.test(name ?? '')) return hooks.length > 0 || hasJsx(fn);
  if (hooks.length === 0 || name !== undefined) return hooks.length > 0 && HOOK_NAME.test(name!);
  // A test's `vi.useFakeTimers()` and a request handler's `useDb()` are no hooks.
  if (hooks.some((call) => reachesReact(call, context))) return true;
  return (
    hooks.some((call) => call.callee.type === 'Identifier') && (hasJsx(fn) || standsAsComponent(fn, context))
  );
}

/** Whether a function is a component or a hook: one that a framework calls to render. */
export function isComponent(fn: AnyFunction, context: Context): boolean {
  const verdict = verdicts.get(fn) ?? judge(fn, context);
  verdicts.set(fn, verdict);
  return verdict;
}

export function isInComponent(node: Node, context: Context): boolean {
  return componentAround(node, context) !== undefined;
}

function mayUseReact({ tree, file }: Context): boolean {
  const sources = tree.all('ImportDeclaration').map(({ source }) => source.value);
  if (sources.some((source) => OTHER_FRAMEWORK.test(source))) return false;
  if (sources.includes('react') || tree.all('JSXElement', 'JSXFragment').length > 0) return true;
  // Other frameworks name their functions `useX` too, and some import them without a word.
  return installedVersion('react', dirname(file.absolute)) !== undefined;
}

function callsItself(fn: AnyFunction, context: Context): boolean {
  const name = inferName(fn, context);
  const isSelf = (node: Node): boolean => node.type === 'Identifier' && node.name === name;
  return someNode(
    fn,
    (node) => node.type === 'CallExpression' && (isSelf(node.callee) || node.arguments.some(isSelf)),
  );
}

/** The identifier that declares a function, if it is a declaration or the value of a variable. */
function bindingOf(fn: AnyFunction, context: Context): (Node & { name: string }) | undefined {
  const holder = holderOf(fn, context);
  if (fn.type === 'FunctionDeclaration') return fn.id ?? undefined;
  return holder?.type === 'VariableDeclarator' && holder.id.type === 'Identifier' ? holder.id : undefined;
}

function isMentioned(binding: Node & { name: string }, within: Node): boolean {
  return someNode(
    within,
    (node) => node.type === 'Identifier' && node.name === binding.name && node !== binding,
  );
}

/** Whether any code could call a component as a plain function. None can if its name is only ever a JSX tag. */
export function mayBeCalled(fn: AnyFunction, context: Context): boolean {
  const binding = bindingOf(fn, context);
  if (binding === undefined) return holderOf(fn, context)?.type === 'Property';
  const declaration = fn.type === 'FunctionDeclaration' ? fn : parentOf(parentOf(binding)!)!;
  return parentOf(declaration)!.type.startsWith('Export') || isMentioned(binding, context.tree.program);
}

/** The name by which a function can refer to itself, unless something in it may shadow that name. */
export function nameWithin(fn: AnyFunction, context: Context): string | undefined {
  const binding = bindingOf(fn, context);
  return binding === undefined || isMentioned(binding, fn) ? undefined : binding.name;
}

/** Whether React's hooks may be added to a function. An async component runs on a server, and has none. */
export function takesHooks(fn: AnyFunction, context: Context): boolean {
  if (fn.async || !isComponent(fn, context)) return false;
  const { program } = context.tree;
  const usesReact = verdicts.get(program) ?? mayUseReact(context);
  verdicts.set(program, usesReact);
  // In a file that imports another framework too, a function that calls one of React's hooks is still React's.
  if (!usesReact) return hookCallsOf(fn, context).some((call) => reachesReact(call, context));
  return hookCallsOf(fn, context).length > 0 || !callsItself(fn, context);
}

/** The component or hook that a node is written in. */
export function componentAround(node: Node, context: Context): AnyFunction | undefined {
  return closest(
    node,
    (ancestor): ancestor is AnyFunction => isFunction(ancestor) && isComponent(ancestor, context),
  );
}

const compilerUsers = new Map<string, boolean>();

/** Whether React Compiler is installed for this file, and so may run on what the transform makes of it. */
export function mayBeCompiled({ file }: Context): boolean {
  const folder = dirname(file.absolute);
  const verdict =
    compilerUsers.get(folder) ??
    ['babel-plugin-react-compiler', 'oxc-transform-react'].some((name) => isInstalled(name, folder));
  compilerUsers.set(folder, verdict);
  return verdict;
}

function isInstalled(name: string, folder: string): boolean {
  const parent = dirname(folder);
  return existsSync(join(folder, 'node_modules', name)) || (parent !== folder && isInstalled(name, parent));
}
