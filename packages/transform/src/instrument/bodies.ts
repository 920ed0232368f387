import type { Node } from 'oxc-parser';
import { Layer } from '../syntax/edits.js';
import { closest, isDirective, ownNodes, resultsOf, unwrap, type AnyFunction } from '../syntax/nodes.js';
import type { Span } from '../syntax/tree.js';
import type { BodyPlan, Context } from './context.js';
import { notePromises } from './promises.js';
import { instrumentSuspensions } from './suspensions.js';

function isSuperCall(statement: Node): boolean {
  const expression = statement.type === 'ExpressionStatement' ? unwrap(statement.expression) : undefined;
  return expression?.type === 'CallExpression' && expression.callee.type === 'Super';
}

/** The statement after which generated code goes: the last directive, or `super()`, which must stay at the top level. */
export function preamble(fn: AnyFunction): Node | undefined {
  if (fn.body?.type !== 'BlockStatement') return undefined;
  const statements: Node[] = fn.body.body;
  return statements.find(isSuperCall) ?? statements.findLast(isDirective);
}

function wrapResult(result: Node, open: string, close: string, context: Context): void {
  const isList = result.type === 'SequenceExpression';
  context.edits.wrap(result, isList ? `${open}(` : open, isList ? `)${close}` : close, Layer.statement);
}

/** Whether code of the function can still run after a `return`: a `finally`, a disposal, an iterator's closing. */
function outlivesReturn(fn: AnyFunction, nodes: readonly Node[]): boolean {
  const cleansUp = (node: Node): boolean =>
    (node.type === 'TryStatement' && node.finalizer !== null) ||
    (node.type === 'ReturnStatement' &&
      closest(node, (it) => it === fn || it.type === 'ForOfStatement') !== fn) ||
    (node.type === 'VariableDeclaration' && node.kind.endsWith('using'));
  return fn.generator || nodes.some(cleansUp);
}

/**
 * Records each way out of a frame, and returns the code that closes its `try`. A `finally` takes room on
 * the stack, so it is left out where each `return` can end the frame itself.
 */
function instrumentExits(fn: AnyFunction, from: number, context: Context): string {
  const { frame, db } = context;
  const nodes = ownNodes(fn).filter((node) => node.start >= from);
  const returns = nodes.filter((node) => node.type === 'ReturnStatement');
  const isBlock = fn.body!.type === 'BlockStatement';
  const results = isBlock ? returns.flatMap((it) => it.argument ?? []) : [fn.body!];
  const needsFinally = outlivesReturn(fn, nodes);
  const exit = `${context.helper('endCall')}(${frame})`;
  // An async generator awaits what it returns.
  const record = `${fn.async && fn.generator ? `${frame}.pauses = ` : ''}${frame}.returns = `;
  for (const result of results) wrapResult(result, record, needsFinally ? '' : `, ${exit}`, context);
  notePromises(results, nodes, context);
  if (fn.async || fn.generator) instrumentSuspensions(nodes, context);

  // A `finally` can cancel a return, whose value must then not be taken for the result.
  const hasFinalizer = nodes.some((node) => node.type === 'TryStatement' && node.finalizer);
  const endsBare = needsFinally ? (hasFinalizer ? `${frame}.returns = void 0;` : '') : `${exit};`;
  for (const bare of endsBare ? returns.filter((it) => !it.argument) : []) {
    context.edits.wrap(bare, `{ ${endsBare} `, ' }', Layer.statement);
  }
  const rethrow = `catch (${db}Error) { throw ${context.helper(needsFinally ? 'noteThrow' : 'endCallByThrow')}(${frame}, ${db}Error); }`;
  return `${isBlock ? `;${endsBare}` : ''}} ${rethrow}${needsFinally ? ` finally { ${exit}; }` : ''}`;
}

/** The same without a `try`, and without the commas that React Compiler refuses inside the function's own. */
function instrumentUnguardedExits(fn: AnyFunction, context: Context): string {
  const nodes = ownNodes(fn);
  const end = `${context.helper('endCall')}(${context.frame});`;
  const results = resultsOf(fn);
  for (const result of results)
    wrapResult(result, `${context.helper('endCallWith')}(${context.frame}, `, ')', context);
  for (const node of nodes)
    if (node.type === 'ReturnStatement' && !node.argument)
      context.edits.wrap(node, `{ ${end} `, ' }', Layer.statement);
  instrumentSuspensions(nodes, context);
  return fn.body!.type === 'BlockStatement' ? `;${end}` : '';
}

/** Tells the runtime when construction ends. Returns what must run at the end of the body. */
function instrumentConstruction(fn: AnyFunction, site: string, context: Context): string {
  const open = (): string => `${context.helper('endConstructionOnReturn')}(() => this, ${site}`;
  for (const node of ownNodes(fn)) {
    if (node.type !== 'ReturnStatement') continue;
    if (node.argument) wrapResult(node.argument, `${open()}, (`, '))', context);
    else context.edits.wrap(node, `{ ${open()}); `, ' }', Layer.statement);
  }
  return `;${context.helper('endConstruction')}(this, ${site});`;
}

function emitBody(fn: AnyFunction, plan: BodyPlan, context: Context): void {
  const body = fn.body!;
  const isBlock = body.type === 'BlockStatement';
  const after = preamble(fn);
  const span: Span = isBlock ? { start: after?.end ?? body.start + 1, end: body.end - 1 } : body;
  let open = `${after ? ';' : ''}${(plan.frame ?? plan.closure) ? `${context.presence};` : ''}${plan.prologue.join('')}`;
  let close = '';
  // First, so that its wraps are the outer ones, and the frame's comma stays within their parentheses.
  const built = plan.constructs === undefined ? '' : instrumentConstruction(fn, plan.constructs, context);
  // React Compiler gives up on a `finally` anyway.
  if (plan.frame !== undefined && plan.isUnguarded && !outlivesReturn(fn, ownNodes(fn))) {
    open += `const ${context.frame} = ${context.helper('unguarded')}(${plan.frame});${plan.unpack ?? ''}`;
    close = instrumentUnguardedExits(fn, context);
  } else if (plan.frame !== undefined) {
    open += `const ${context.frame} = ${plan.frame}; try {${plan.unpack ?? ''}`;
    close = instrumentExits(fn, span.start, context);
  } else if (plan.closure !== undefined) {
    open += `return ${context.helper('runAsCall')}(${plan.closure}, () => {`;
    close = '});';
  }
  close = built + close;
  context.edits.wrap(span, isBlock ? open : `{${open} return `, isBlock ? close : `;${close}}`, Layer.body);
}

/** Writes what the constructs have planned for each function. */
export function emitBodies(context: Context): void {
  for (const [fn, plan] of context.bodies) emitBody(fn, plan, context);
}
