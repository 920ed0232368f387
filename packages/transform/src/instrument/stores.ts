import type { CallExpression, Node } from 'oxc-parser';
import { importOf } from '../syntax/imports.js';
import { calleeName, closest, isClass, runnerOf, unwrap } from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { parentOf, walk } from '../syntax/tree.js';
import type { Context } from './context.js';
import { holderOf, inferName } from './names.js';

/** A function with such a name finds something that exists, where `createCart()` makes it. */
const FINDER = /^(?:get|use|inject|resolve|find|lookup|require|current|shared)(?![a-z])/;

/** Passes a value through the adapter that has asked for this sort of value. */
function handOver(node: Node | undefined, sort: string, context: Context): void {
  if (node !== undefined && node.type !== 'SpreadElement')
    context.edits.wrap(node, `${context.helper('handOver')}("${sort}", `, ')');
}

function markBorrowed(node: Node, context: Context): void {
  context.edits.wrap(node, `${context.helper('markBorrowed')}(`, ')');
}

/** Whether an expression only reads something that was there before `call`, as `noop` and `props.onClose` do. */
function readsOutside(expression: Node, call: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') return readsOutside(node.object, call);
  if (node.type !== 'Identifier') return node.type === 'ThisExpression';
  const declaration = declarationOf(node.name, node);
  return (
    node.name !== 'undefined' &&
    !(declaration && declaration.start >= call.start && declaration.end <= call.end)
  );
}

/** Points out the values of a store's first state that its creator has not made. */
function markBorrowedValues(call: CallExpression, context: Context): void {
  walk(call, (node) => {
    const isMember = parentOf(node)?.type === 'ObjectExpression';
    const value = !isMember
      ? undefined
      : node.type === 'Property'
        ? node.value
        : node.type === 'SpreadElement'
          ? node.argument
          : undefined;
    if (value === undefined || !readsOutside(value, call)) return;
    // What is nested in a value, or is written in an action, is not a key of the first state.
    if (closest(node, (it) => it === call || it.type === 'Property') !== call) return;
    if (node.type !== 'Property') context.edits.wrap(value, `${context.helper('markMembersBorrowed')}(`, ')');
    else if (!node.shorthand) markBorrowed(value, context);
    else context.edits.wrap(node, `${context.tree.text(node)}: ${context.helper('markBorrowed')}(`, ')');
  });
}

function prepareZustandStore(call: CallExpression, context: Context): void {
  markBorrowedValues(call, context);
  if (context.isCovered(call)) handOver(call.arguments[0], 'zustand/creator', context);
  // A constant of the module belongs to no instance that may come to hold it.
  const declaration = parentOf(holderOf(call, context) ?? call);
  if (
    declaration?.type === 'VariableDeclaration' &&
    declaration.kind === 'const' &&
    runnerOf(call) === undefined
  )
    markBorrowed(call, context);
}

/** Under `auto`, tracks a Redux store that is made in a function or is passed straight on, for as long as it lives. */
function trackReduxStore(call: CallExpression, context: Context): void {
  const holder = holderOf(call, context);
  const isTracked =
    holder?.type === 'PropertyDefinition' ||
    (holder?.type === 'VariableDeclarator' && runnerOf(call) === undefined) ||
    context.annotations.on(holder).Debuggable !== undefined ||
    context.annotations.calls.has(parentOf(call) as CallExpression);
  if (isTracked || !context.isAuto || !context.isCovered(call)) return;
  const site = context.site(inferName(call, context) ?? 'store', call, {
    auto: true,
    isNameless: true,
    secret: context.annotations.on(holder).Redact !== undefined,
  });
  context.edits.wrap(call, `${context.helper('track')}(${context.helper('declareVariable')}(${site}), `, ')');
}

function prepareReduxCall(call: CallExpression, name: string, context: Context): void {
  if (/^(?:configureStore|(?:legacy_)?createStore)$/.test(name)) trackReduxStore(call, context);
  if (name === 'configureStore') handOver(call.arguments[0], 'redux/options', context);
  else if (name === 'applyMiddleware') handOver(call, 'redux/middleware', context);
}

/** Whether a call's result goes straight into a field of a tracked class. */
function fillsField(call: CallExpression, context: Context): boolean {
  const holder = holderOf(call, context);
  const target = holder?.type === 'AssignmentExpression' ? unwrap(holder.left) : undefined;
  const isField =
    holder?.type === 'PropertyDefinition' ||
    (target?.type === 'MemberExpression' && unwrap(target.object).type === 'ThisExpression');
  return isField && closest(call, isClass) !== undefined && context.isCovered(call);
}

/** Tells the runtime what it can learn of a store only while the store is being made. */
export function prepareStores(context: Context): void {
  if (!context.usesRuntime && !context.tracesAll) return;
  const mayMakeStores = /['"](?:zustand|redux|@reduxjs\/toolkit)\b/.test(context.tree.code);
  for (const call of context.tree.all('CallExpression')) {
    if (FINDER.test(calleeName(call) ?? '') && fillsField(call, context)) markBorrowed(call, context);
    if (!mayMakeStores || call.arguments.length === 0) continue;
    const isCurried = call.callee.type === 'CallExpression';
    const { source = '', name = '' } =
      importOf(call.callee.type === 'CallExpression' ? call.callee.callee : call.callee) ?? {};
    if (/^zustand(?:\/|$)/.test(source) && /^(?:default|create(?:Store|WithEqualityFn)?)$/.test(name))
      prepareZustandStore(call, context);
    else if (isCurried || !/^(?:redux|@reduxjs\/toolkit(?:\/react)?)$/.test(source)) continue;
    else prepareReduxCall(call, name, context);
  }
}
