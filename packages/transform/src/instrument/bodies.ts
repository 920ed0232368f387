import type { Node } from 'oxc-parser';
import { Layer } from '../syntax/edits.js';
import { calleeName, ownNodes, unwrap, type AnyFunction } from '../syntax/nodes.js';
import type { Span } from '../syntax/tree.js';
import type { BodyPlan, Context } from './context.js';
import { instrumentSuspensions } from './suspensions.js';

function isSuperCall(statement: Node): boolean {
  const expression = statement.type === 'ExpressionStatement' ? unwrap(statement.expression) : undefined;
  return expression?.type === 'CallExpression' && expression.callee.type === 'Super';
}

/** The statement after which generated code goes: the last directive, or `super()`, which must stay at the top level. */
export function preamble(fn: AnyFunction): Node | undefined {
  if (fn.body?.type !== 'BlockStatement') return undefined;
  const statements: Node[] = fn.body.body;
  return (
    statements.find(isSuperCall) ??
    statements.findLast((it) => 'directive' in it && typeof it.directive === 'string')
  );
}

/** The calls whose result an expression may hand on as it is. */
function resultCalls(expression: Node, nodes: readonly Node[]): Node[] {
  const node = unwrap(expression);
  if (node.type === 'CallExpression') return [node];
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap((it) => resultCalls(it, nodes));
  if (node.type === 'LogicalExpression' || node.type === 'AssignmentExpression')
    return resultCalls(node.right, nodes);
  if (node.type !== 'Identifier') return [];
  const isVariable = (target: Node): boolean => target.type === 'Identifier' && target.name === node.name;
  return nodes.flatMap((it) => {
    if (it.type === 'VariableDeclarator' && it.init && isVariable(it.id)) return resultCalls(it.init, []);
    return it.type === 'AssignmentExpression' && isVariable(it.left) ? resultCalls(it.right, []) : [];
  });
}

/** Lets the outcome follow a logged call whose promise this function returns. */
function notePromises(results: readonly Node[], nodes: readonly Node[], context: Context): void {
  for (const call of new Set(results.flatMap((result) => resultCalls(result, nodes)))) {
    if (call.type !== 'CallExpression' || context.annotations.calls.has(call)) continue;
    const name = calleeName(call);
    // In `retry.load(this.load())`, the logged `load` is not the one whose result is returned.
    const isAmbiguous = nodes.some(
      (it) =>
        it !== call &&
        it.type === 'CallExpression' &&
        it.start >= call.start &&
        it.end <= call.end &&
        calleeName(it) === name,
    );
    if (name !== undefined && !isAmbiguous)
      context.edits.wrap(call, `${context.helper('promised')}(${JSON.stringify(name)}, `, ')', Layer.result);
  }
}

function wrapResult(result: Node, open: string, close: string, context: Context): void {
  const isList = result.type === 'SequenceExpression';
  context.edits.wrap(result, isList ? `${open}(` : open, isList ? `)${close}` : close, Layer.statement);
}

/** Records each way out of a frame. Returns what must run when the body falls off its end. */
function instrumentReturns(fn: AnyFunction, from: number, context: Context): string {
  const { frame } = context;
  const nodes = ownNodes(fn).filter((node) => node.start >= from);
  const returns = nodes.filter((node) => node.type === 'ReturnStatement');
  const results =
    fn.body!.type === 'BlockStatement' ? returns.flatMap((it) => it.argument ?? []) : [fn.body!];
  const returned = `${context.helper('returned')}(${frame}`;
  for (const result of results) {
    // An async generator awaits what it returns.
    if (fn.async && fn.generator)
      wrapResult(result, `${context.helper('suspend')}(${frame}, ${returned}, `, '))', context);
    else wrapResult(result, `${returned}, `, ')', context);
  }
  notePromises(results, nodes, context);
  if (fn.async || fn.generator) instrumentSuspensions(nodes, context);
  // A `finally` can cancel a return, whose value must then not be taken for the result.
  if (!nodes.some((node) => node.type === 'TryStatement' && node.finalizer)) return '';
  for (const bare of returns.filter((it) => !it.argument))
    context.edits.wrap(bare, `{ ${returned}); `, ' }', Layer.statement);
  return `;${returned});`;
}

/** Tells the runtime when construction ends. Returns what must run at the end of the body. */
function instrumentConstruction(fn: AnyFunction, site: string, context: Context): string {
  const open = (): string => `${context.helper('builtOnReturn')}(() => this, ${site}`;
  for (const node of ownNodes(fn)) {
    if (node.type !== 'ReturnStatement') continue;
    if (node.argument) wrapResult(node.argument, `${open()}, `, ')', context);
    else context.edits.wrap(node, `{ ${open()}); `, ' }', Layer.statement);
  }
  return `;${context.helper('built')}(this, ${site});`;
}

function emitBody(fn: AnyFunction, plan: BodyPlan, context: Context): void {
  const body = fn.body!;
  const isBlock = body.type === 'BlockStatement';
  const after = preamble(fn);
  const span: Span = isBlock ? { start: after?.end ?? body.start + 1, end: body.end - 1 } : body;
  let open = `${after ? ';' : ''}${plan.prologue.join('')}`;
  let close = '';
  if (plan.frame !== undefined) {
    const { frame, db } = context;
    open += `const ${frame} = ${plan.frame}; try {${plan.unpack ?? ''}`;
    close = `${instrumentReturns(fn, span.start, context)}} catch (${db}Error) { throw ${context.helper('threw')}(${frame}, ${db}Error); } finally { ${context.helper('exit')}(${frame}); }`;
  } else if (plan.closure !== undefined) {
    open += `return ${context.helper('run')}(${plan.closure}, () => {`;
    close = '});';
  }
  if (plan.constructs !== undefined) close = instrumentConstruction(fn, plan.constructs, context) + close;
  context.edits.wrap(span, isBlock ? open : `{${open} return `, isBlock ? close : `;${close}}`, Layer.body);
}

/** Writes what the constructs have planned for each function. */
export function emitBodies(context: Context): void {
  for (const [fn, plan] of context.bodies) emitBody(fn, plan, context);
}
