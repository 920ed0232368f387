import type { CallExpression, Node } from 'oxc-parser';
import { Layer } from '../syntax/edits.js';
import { calleeName, isFunction, keyName, unwrap } from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { walk } from '../syntax/tree.js';
import { argumentList, type Context } from './context.js';

/** What an expression may hand on as it is: calls, and variables. */
function outletsOf(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(outletsOf);
  return node.type === 'LogicalExpression' || node.type === 'AssignmentExpression'
    ? outletsOf(node.right)
    : [node];
}

/** The calls whose result a function may return, at once or through a variable. */
function resultCalls(results: readonly Node[], nodes: readonly Node[]): Set<CallExpression> {
  const outlets = results.flatMap(outletsOf);
  const names = new Set(outlets.flatMap((it) => (it.type === 'Identifier' ? it.name : [])));
  const isReturned = (target: Node): boolean => target.type === 'Identifier' && names.has(target.name);
  for (const node of names.size > 0 ? nodes : []) {
    if (node.type === 'VariableDeclarator' && node.init && isReturned(node.id))
      outlets.push(...outletsOf(node.init));
    else if (node.type === 'AssignmentExpression' && isReturned(node.left))
      outlets.push(...outletsOf(node.right));
  }
  return new Set(outlets.filter((it) => it.type === 'CallExpression'));
}

/** In `retry.load(this.load())`, the logged `load` is not the one whose result is returned. */
function isAmbiguous(call: CallExpression, name: string): boolean {
  let found = false;
  walk(call, (node) => {
    found ||= node !== call && node.type === 'CallExpression' && calleeName(node) === name;
    return !isFunction(node);
  });
  return found;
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
  return route.length === 1 && !context.privateMethods.has(key) ? [`${route[0]}.${key}`] : [];
}

/** Lets the outcome follow a logged call whose promise this function returns. */
export function notePromises(results: readonly Node[], nodes: readonly Node[], context: Context): void {
  for (const call of resultCalls(results, nodes)) {
    const name = calleeName(call);
    if (name === undefined || context.annotations.calls.has(call) || isAmbiguous(call, name)) continue;
    const callee = unwrap(call.callee);
    const [start, ...keys] = callee.type === 'MemberExpression' ? routeTo(callee.object, context) : [];
    context.edits.wrap(
      call,
      // Nor is one that was called earlier.
      `${context.helper('linkPromise')}(${JSON.stringify(name)}, (${context.frame}.lastAsyncChild = void 0, `,
      `${argumentList(')', start, keys.length > 0 && `[${keys.join(', ')}]`, callee.type === 'Identifier' && routeTo(callee, context)[0])})`,
      Layer.result,
    );
  }
}
