import type { CallExpression, Node } from 'oxc-parser';
import { Layer } from '../syntax/edits.js';
import { calleeName, contains, keyName, unwrap } from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { argumentList, type Context } from './context.js';

/** The calls whose result an expression may hand on as it is. */
function resultCalls(expression: Node, nodes: readonly Node[]): CallExpression[] {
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

/** The way to an object: code that can be evaluated again with no effect, then keys for the runtime to peek at. */
function routeTo(expression: Node, context: Context): string[] {
  const node = unwrap(expression);
  if (node.type === 'ThisExpression' || node.type === 'Super') return ['this'];
  if (node.type === 'Identifier') return declarationOf(node.name, node) ? [node.name] : [];
  const key = keyName(node);
  if (node.type !== 'MemberExpression' || key === undefined) return [];
  const route = routeTo(node.object, context);
  if (node.property.type !== 'PrivateIdentifier')
    return route.length > 0 ? [...route, JSON.stringify(key)] : [];
  const isGetter = context.tree.all('MethodDefinition').some((member) => keyName(member) === key);
  return route.length === 1 && !isGetter ? [`${route[0]}.${key}`] : [];
}

/** Lets the outcome follow a logged call whose promise this function returns. */
export function notePromises(results: readonly Node[], nodes: readonly Node[], context: Context): void {
  for (const call of new Set(results.flatMap((result) => resultCalls(result, nodes)))) {
    const name = calleeName(call);
    if (name === undefined || context.annotations.calls.has(call)) continue;
    // In `retry.load(this.load())`, the logged `load` is not the one whose result is returned.
    const isAmbiguous = nodes.some(
      (it) => it !== call && it.type === 'CallExpression' && contains(call, it) && calleeName(it) === name,
    );
    if (isAmbiguous) continue;
    const callee = unwrap(call.callee);
    const [start, ...keys] = callee.type === 'MemberExpression' ? routeTo(callee.object, context) : [];
    context.edits.wrap(
      call,
      // Nor is one that was called earlier.
      `${context.helper('promised')}(${JSON.stringify(name)}, (${context.frame}.lastAsyncChild = void 0, `,
      `${argumentList(')', start, keys.length > 0 && `[${keys.join(', ')}]`)})`,
      Layer.result,
    );
  }
}
