import type { ForOfStatement, Node } from 'oxc-parser';
import { Layer } from '../syntax/edits.js';
import { isStatementList } from '../syntax/nodes.js';
import { parentOf } from '../syntax/tree.js';
import type { Context } from './context.js';

/*
 * A frame must stop being the running one wherever its function pauses, and start again where it goes on.
 * The helpers on both sides are synchronous and pass their value through, so no microtask is added.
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
  if (loop.await) edits.wrap(loop.right, `${context.helper('iterate')}(${frame}, `, ')', Layer.statement);
  edits.wrap(
    loop.body,
    `{ ${resume} try { `,
    ` } finally { ${context.helper('suspend')}(${frame}); } }`,
    Layer.body,
  );
}

/** Instruments the `await`, `yield`, `for await` and `await using` among the nodes that a function runs itself. */
export function instrumentSuspensions(nodes: readonly Node[], context: Context): void {
  const { edits, frame, db } = context;
  const resume = `${context.helper('resume')}(${frame}`;
  const suspend = `${context.helper('suspend')}(${frame}`;
  for (const node of nodes) {
    if (node.type === 'AwaitExpression' || node.type === 'YieldExpression') {
      edits.wrap(node, `${resume}, `, node.argument ? ')' : ` ${suspend}))`, Layer.effect);
      const pause =
        node.type === 'YieldExpression' && node.delegate ? `${context.helper('iterate')}(${frame}` : suspend;
      if (node.argument) edits.wrap(node.argument, `${pause}, `, ')', Layer.statement);
    } else if (node.type === 'TryStatement') {
      // A rejection, or a generator's `throw()` or `return()`, arrives here and not after the pause.
      for (const block of [node.handler?.body, node.finalizer])
        if (block) edits.insert(block.start + 1, `${resume});`);
    } else if (node.type === 'ForOfStatement' && (node.await || isAwaitUsing(node.left))) {
      instrumentLoop(node, context);
    } else if (isAwaitUsing(node) && isStatementList(parentOf(node))) {
      const hook = (action: string): string =>
        `using ${db}${action}${node.start} = ${context.helper('atScopeEnd')}(${frame}, ${context.helper(action)});`;
      edits.wrap(node, hook('resume'), `;${hook('suspend')}`, Layer.flow);
    }
  }
}
