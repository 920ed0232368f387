import type { Node } from 'oxc-parser';
import type { Reporter } from '../diagnostics.js';
import { FUNCTION_TYPES, isClass, isFunction, keyName, unwrap } from '../syntax/nodes.js';
import { parentOf, siblingAfter, Tree, type Span } from '../syntax/tree.js';
import { erasedSpans, tagsIn, type CommentTag } from './comment-text.js';
import { readOptions } from './marker-options.js';
import type { Annotations, MarkerOptions } from './model.js';

/** An overload's marker means its implementation, which is the next declaration of that name with a body. */
function implementationOf(signature: Node): Node | undefined {
  const inner = (node: Node): Node => ('declaration' in node && node.declaration ? node.declaration : node);
  const nameOf = (node: Node): string | undefined =>
    'id' in node && node.id?.type === 'Identifier' ? node.id.name : keyName(node);
  const statement = parentOf(signature)?.type.startsWith('Export') ? parentOf(signature)! : signature;
  for (let next = siblingAfter(statement); next !== undefined; next = siblingAfter(next)) {
    const node = inner(next);
    if (!isSignature(node) && nameOf(node) === nameOf(signature)) return node;
  }
  return undefined;
}

function isSignature(node: Node): boolean {
  return node.type === 'TSDeclareFunction' || (node.type === 'MethodDefinition' && node.value.body === null);
}

/** The targets that a comment before this node is about. */
function targetsOf(node: Node): Node[] {
  if (node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration') {
    const declaration = node.declaration && unwrap(node.declaration);
    return declaration && !/^TS(?!Declare)/.test(declaration.type) ? targetsOf(declaration) : [];
  }
  if ('declare' in node && node.declare && node.type !== 'PropertyDefinition') return [];
  if (node.type === 'VariableDeclaration') return node.declarations;
  if (isSignature(node)) return [implementationOf(node) ?? []].flat();
  // A function or class that is a declaration's value goes by that declaration's name.
  const parent = parentOf(node);
  const isValue =
    (isFunction(node) || isClass(node)) &&
    (parent?.type === 'VariableDeclarator' ||
      parent?.type === 'PropertyDefinition' ||
      parent?.type === 'Property');
  return [isValue ? parent : node];
}

/** Everything that a comment can be about, by the position of its first token. The outermost wins. */
function candidates(tree: Tree): Map<number, Node> {
  const functions = tree.all(...FUNCTION_TYPES);
  const byStart = new Map<number, Node>();
  for (const node of [
    ...tree.all(
      'ExportNamedDeclaration',
      'ExportDefaultDeclaration',
      'VariableDeclaration',
      'VariableDeclarator',
    ),
    ...tree.all(
      'MethodDefinition',
      'PropertyDefinition',
      'AccessorProperty',
      'TSAbstractPropertyDefinition',
      'TSAbstractMethodDefinition',
      'Property',
    ),
    ...tree.all('ClassDeclaration', 'ClassExpression', 'TSDeclareFunction'),
    ...functions.filter((fn) => parentOf(fn)?.type !== 'MethodDefinition'),
    ...functions.flatMap((fn): Node[] => fn.params),
  ]) {
    const decorators: readonly Node[] = ('decorators' in node && node.decorators) || [];
    for (const start of [node.start, ...decorators.flatMap((it) => [it.start, tree.nextToken(it.end)])]) {
      if (!byStart.has(start)) byStart.set(start, node);
    }
  }
  return byStart;
}

function optionsOf(tag: CommentTag, reporter: Reporter): MarkerOptions | undefined {
  if (tag.options === undefined || tag.options?.trim() === '') return undefined;
  const parsed = tag.options === null ? undefined : Tree.parse(`(${tag.options}\n)`, 'ts');
  const [statement] = parsed?.program.body ?? [];
  if (tag.name !== 'Debuggable')
    reporter.report(
      'invalid-option',
      tag.span,
      `@${tag.name} takes no options.`,
      `Write it bare, as @${tag.name}.`,
    );
  else if (parsed !== undefined && statement?.type === 'ExpressionStatement')
    return readOptions(statement.expression, parsed, reporter, tag.span);
  else
    reporter.report(
      'invalid-option',
      tag.span,
      'The options cannot be parsed.',
      'Write an object literal within the one comment, as in @Debuggable({ isSingleton: true }).',
    );
  return undefined;
}

function followsCode({ start }: Span, { code }: Tree): boolean {
  const before = code.slice(code.lastIndexOf('\n', start) + 1, start);
  return /[^{(]$/.test(before.replace(/\/\*.*?\*\//g, '').trimEnd());
}

/** Reads the markers that are written as comments. */
export function readCommentMarkers(tree: Tree, annotations: Annotations, reporter: Reporter): void {
  let byStart: Map<number, Node> | undefined;
  for (const comment of tree.comments) {
    const tags = comment.value.includes('@') ? tagsIn(comment) : [];
    if (tags.length === 0) continue;
    annotations.comments.push(...erasedSpans(comment, tags, tree.code));
    const next = tree.nextToken(comment.end);
    // `count = 0; // @IgnoreDebuggable` is not about the next line.
    const trails = tree.code.slice(comment.end, next).includes('\n') && followsCode(comment, tree);
    const node = trails ? undefined : (byStart ??= candidates(tree)).get(next);

    for (const tag of tags) {
      const marker = { name: tag.name, span: tag.span, options: optionsOf(tag, reporter) };
      const targets = tag.isFile ? [tree.program] : node ? targetsOf(node) : [];
      if (tag.isFile && tag.name !== 'Debuggable' && tag.name !== 'IgnoreDebuggable') {
        reporter.report(
          'misplaced-marker',
          tag.span,
          `@file:${tag.name}`,
          'Only @file:Debuggable and @file:IgnoreDebuggable apply to a file.',
        );
      } else if (targets.length === 0 && !tag.isLoose) {
        const fix = trails
          ? 'Put the comment above its target, not after it.'
          : 'Put it directly above a class, member, function, variable or key.';
        reporter.report('misplaced-marker', tag.span, `@${tag.name}`, fix);
      } else for (const target of targets) annotations.add(target, marker);
    }
  }
}
