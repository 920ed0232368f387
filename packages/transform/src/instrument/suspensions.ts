import type { AwaitExpression, ForOfStatement, Node, YieldExpression } from 'oxc-parser';
import { Layer } from '../syntax/edits.js';
import { closest, isStatementList } from '../syntax/nodes.js';
import { parentOf } from '../syntax/tree.js';
import type { Context } from './context.js';

/*
 * A frame must stop being the running one wherever its function pauses, and start again where it goes on.
 * The steps on both sides are synchronous and pass their value through, so no microtask is added.
 */

function isAwaitUsing(node: Node | null): boolean {
  return node?.type === 'VariableDeclaration' && node.kind === 'await using';
}

function instrumentLoop(loop: ForOfStatement, context: Context): void {
  const { edits, frame } = context;
  const resume = `${context.helper('resume')}(${frame});`;
  // `continue label` needs its label directly on the loop.
  let statement: Node = loop;
  while (parentOf(statement)?.type === 'LabeledStatement') statement = parentOf(statement)!;
  edits.wrap(statement, 'try { ', ` } finally { ${resume} }`, Layer.flow);
  if (loop.await)
    edits.wrap(loop.right, `${context.helper('iterateInFrame')}(${frame}, `, ')', Layer.statement);
  edits.wrap(
    loop.body,
    `{ ${resume} try { `,
    ` } finally { ${context.helper('suspend')}(${frame}); } }`,
    Layer.body,
  );
}

function instrumentPause(node: AwaitExpression | YieldExpression, context: Context): void {
  const { edits, frame } = context;
  const statement = closest(node, (it) => it.type === 'ExpressionStatement');
  const operand = node.argument ? '' : ` (${frame}.pauses = void 0)`;
  // A statement must not start with a parenthesis, in code without semicolons.
  if (statement?.start !== node.start) edits.wrap(node, `(${frame}.resumes = `, `${operand})`);
  else if (parentOf(node) === statement) edits.wrap(node, `${frame}.resumes = `, operand);
  else edits.wrap(node, `${context.helper('resume')}(${frame}, `, `${operand})`);
  if (!node.argument) return;
  const delegates = node.type === 'YieldExpression' && node.delegate;
  edits.wrap(
    node.argument,
    delegates ? `${context.helper('iterateInFrame')}(${frame}, ` : `(${frame}.pauses = `,
    ')',
    Layer.statement,
  );
}

/** Instruments the `await`, `yield`, `for await` and `await using` among the nodes that a function runs itself. */
export function instrumentSuspensions(nodes: readonly Node[], context: Context): void {
  const { edits, frame } = context;
  const resume = `${context.helper('resume')}(${frame}`;
  for (const node of nodes) {
    if (node.type === 'AwaitExpression' || node.type === 'YieldExpression') {
      instrumentPause(node, context);
    } else if (node.type === 'TryStatement') {
      // A rejection, or a generator's `throw()` or `return()`, arrives here and not after the pause.
      for (const block of [node.handler?.body, node.finalizer])
        if (block) edits.insert(block.start + 1, `${resume});`);
    } else if (node.type === 'ForOfStatement' && (node.await || isAwaitUsing(node.left))) {
      instrumentLoop(node, context);
    } else if (isAwaitUsing(node) && isStatementList(parentOf(node))) {
      const hook = (action: string): string =>
        `using ${context.nameFor(action, node)} = ${context.helper('atScopeEnd')}(${frame}, ${context.helper(action)});`;
      edits.wrap(node, hook('resume'), `;${hook('suspend')}`, Layer.flow);
    }
  }
}
