import type { Class, Node } from 'oxc-parser';
import { boundNames, isFunction, keyName, rewrap, unwrap } from '../syntax/nodes.js';
import { parentOf, walk } from '../syntax/tree.js';
import type { Context } from './context.js';

const DISPOSE_NAMES = [
  '[Symbol.dispose]',
  '[Symbol.asyncDispose]',
  'dispose',
  'close',
  'destroy',
  'onCleared',
  'ngOnDestroy',
];

export function isDisposeName(name: string, { options }: Context): boolean {
  return DISPOSE_NAMES.includes(name) || (options.disposeMethods?.includes(name) ?? false);
}

function isMadeHere(value: Node): boolean {
  const node = unwrap(value);
  return isFunction(node) || node.type === 'CallExpression';
}

/** The name of the field whose function this node takes from other code, or hands to it. */
function sharedField(node: Node): string | undefined {
  if (node.type === 'TSParameterProperty') return boundNames(node)[0];
  if (node.type === 'PropertyDefinition')
    return node.value && !isMadeHere(node.value) ? keyName(node) : undefined;
  if (node.type !== 'MemberExpression' || unwrap(node.object).type !== 'ThisExpression') return undefined;
  const use = rewrap(node);
  const parent = parentOf(use)!;
  const isKeptInside =
    (parent.type === 'CallExpression' && parent.callee === use) ||
    (parent.type === 'AssignmentExpression' && parent.left === use && isMadeHere(parent.right));
  return isKeptInside ? undefined : keyName(node);
}

/** Fields with a disposal method's name that must keep their function: a stand-in could not remove a listener. */
export function sharedDisposalFields(type: Class, context: Context): string[] {
  const names = new Set<string>();
  walk(type.body, (node) => {
    const name = sharedField(node);
    if (name !== undefined && isDisposeName(name, context)) names.add(name);
  });
  return [...names];
}
