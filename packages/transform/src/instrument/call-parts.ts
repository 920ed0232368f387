import type { Node } from 'oxc-parser';
import { mayBeReplaced } from '../syntax/build-time.js';
import { Layer } from '../syntax/edits.js';
import { isFunction, isPrimitiveLiteral, keyName, unwrap, wrappable } from '../syntax/nodes.js';
import { childrenOf, parentOf, walk, type Span, type Tree } from '../syntax/tree.js';
import type { Context } from './context.js';
import { MARKED, secretCandidates } from './secret-names.js';
import { namesIn } from './secret-flow.js';

/** A stretch of code on one line, without comments, and where each of its positions went. */
function flatten(span: Span, tree: Tree): { text: string; offsetOf: (position: number) => number } {
  const chars = tree.text(span).split('');
  for (const { start, end } of tree.commentsIn(span)) chars.fill('\n', start - span.start, end - span.start);
  for (const match of chars.join('').matchAll(/[ \t]*[\r\n]\s*/g)) {
    chars.fill('', match.index, match.index + match[0].length)[match.index] = ' ';
  }
  const offsets = [0];
  for (const char of chars) offsets.push(offsets.at(-1)! + char.length);
  return { text: chars.join(''), offsetOf: (position) => offsets[position - span.start]! };
}

function mentionedNames(root: Node): string[] {
  const names: string[] = [];
  walk(root, (node) => {
    if (node.type === 'Identifier') names.push(node.name);
    else if (node.type === 'MemberExpression') names.push(keyName(node) ?? '');
    return !isFunction(node);
  });
  return names.filter(Boolean);
}

/** The position that a sub-expression's value is drawn under. Undefined if it is not shown. */
function anchorOf(node: Node, tree: Tree): number | undefined {
  switch (node.type) {
    case 'MemberExpression':
      return node.computed ? tree.code.indexOf('[', node.object.end) : node.property.start;
    case 'CallExpression':
      return anchorOf(unwrap(node.callee), tree) ?? tree.code.indexOf('(', node.callee.end);
    case 'BinaryExpression':
    case 'AssignmentExpression':
      return tree.nextToken(node.left.end);
    case 'UpdateExpression':
      return node.prefix ? node.start : tree.nextToken(node.argument.end);
    default:
      return /^(?:Identifier|UnaryExpression|AwaitExpression|YieldExpression|NewExpression|TemplateLiteral)$/.test(
        node.type,
      )
        ? node.start
        : undefined;
  }
}

/** `Math` and `Color` only lead to a value; `MAX` is one. */
function isNamespace(node: Node): boolean {
  return node.type === 'Identifier' && /^(?:[A-Z].*[a-z]|JSON$|console$|window$|document$)/.test(node.name);
}

/** The sub-expressions that are evaluated as plain values, and so can be passed through a helper. */
function operandsOf(node: Node): Node[] {
  if (mayBeReplaced(node)) return [];
  const objectOf = (member: Node): Node[] =>
    member.type === 'MemberExpression'
      ? [
          ...(isNamespace(member.object) ? [] : [member.object]),
          ...(member.computed ? [member.property] : []),
        ]
      : [];
  switch (node.type) {
    case 'MemberExpression':
      return objectOf(node);
    case 'CallExpression':
    case 'NewExpression':
      // Wrapping a callee would lose its `this`.
      return [...(node.type === 'CallExpression' ? objectOf(unwrap(node.callee)) : []), ...node.arguments];
    case 'UnaryExpression':
      // `typeof` may name what does not exist, and `delete` needs a reference.
      return node.operator === 'delete' ||
        (node.operator === 'typeof' && unwrap(node.argument).type === 'Identifier')
        ? []
        : [node.argument];
    case 'AssignmentExpression':
      return [node.right];
    case 'Property':
      return node.kind === 'init' && keyName(node) !== '__proto__' ? [node.value] : [];
    default:
      return /^(?:Binary|Logical|Conditional|Sequence|Array|Object|Await|Yield|Chain)Expression$|^(?:TemplateLiteral|SpreadElement)$/.test(
        node.type,
      )
        ? childrenOf(node)
        : [];
  }
}

/** Whether only the truth of an operand, or of a comparison with it, reaches the result. */
function isTestedBy(node: Node, operand: Node): boolean {
  if (node.type === 'UnaryExpression') return node.operator === '!' || node.operator === 'typeof';
  if (node.type === 'BinaryExpression') return /^(?:[!=]==?|[<>]=?|in|instanceof)$/.test(node.operator);
  if (node.type === 'LogicalExpression') return node.operator === '&&' && operand === node.left;
  return node.type === 'ConditionalExpression' && operand === node.test;
}

/** Makes each sub-expression of `args` report its value to `recording`, and returns the site's `call` data. */
export function instrumentParts(
  name: string,
  args: readonly Node[],
  recording: string,
  context: Context,
): Record<string, unknown> {
  const { tree, edits } = context;
  const flat = flatten({ start: args[0]?.start ?? 0, end: args.at(-1)?.end ?? 0 }, tree);
  const offsetOf = (position: number): number => name.length + 1 + flat.offsetOf(position);
  const parts: object[] = [];
  const literals: object[] = [];

  function visit(
    expression: Node,
    arg: number,
    inherited: readonly string[],
    under: readonly string[],
  ): void {
    const node = context.valueOf(expression);
    const range = { start: offsetOf(node.start), end: offsetOf(node.end), arg };
    if (isPrimitiveLiteral(node) || node.type === 'TemplateElement') {
      if (node.end > node.start) literals.push({ ...range, names: secretCandidates(inherited, context) });
      return;
    }
    const anchor = anchorOf(node, tree);
    const span = anchor === undefined ? undefined : wrappable(node);
    if (anchor !== undefined && span !== undefined) {
      const leaf =
        node.type === 'Identifier' ||
        (node.type === 'MemberExpression' && node.object.type === 'ThisExpression');
      const names = secretCandidates([...inherited, ...mentionedNames(node)], context);
      const index =
        parts.push({
          ...range,
          offset: offsetOf(anchor),
          names,
          under: under.length > 0 ? under : undefined,
          leaf: leaf || undefined,
        }) - 1;
      const holder = parentOf(node);
      const key = holder?.type === 'Property' && holder.shorthand ? `${tree.text(node)}: ` : '';
      edits.wrap(span, `${key}${context.helper('recordPart')}(${recording}, ${index}, `, ')', Layer.diagram);
    }
    // What is stored under a secret key, or compared with a secret, is one too.
    const isEquality = node.type === 'BinaryExpression' && /^[!=]==?$/.test(node.operator);
    const more =
      node.type === 'Property'
        ? [keyName(node) ?? '']
        : isEquality
          ? [node.left, node.right].flatMap(namesIn)
          : [];
    const keys = node.type === 'Property' ? [...under, ...more] : under;
    for (const operand of operandsOf(node))
      visit(operand, arg, [...inherited, ...more], isTestedBy(node, operand) ? [MARKED] : keys);
  }

  args.forEach((arg, index) => visit(arg, index, [], []));
  const spreadFrom = args.findIndex((arg) => arg.type === 'SpreadElement');
  return {
    source: `${name}(${flat.text})`,
    parts,
    literals,
    spreadFrom: spreadFrom < 0 ? undefined : spreadFrom,
  };
}
