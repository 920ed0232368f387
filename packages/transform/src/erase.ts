import type { CallExpression, ImportDeclaration, Node } from 'oxc-parser';
import { isMarkerExport } from './annotations/code-markers.js';
import type { Annotations } from './annotations/model.js';
import type { Edits } from './syntax/edits.js';
import { importedBy } from './syntax/imports.js';
import { closest, isMember, isReference, isStatementList } from './syntax/nodes.js';
import { requestsOf } from './syntax/requests.js';
import { declarationOf } from './syntax/scope.js';
import { parentOf, type Span, type Tree } from './syntax/tree.js';
import { wordsIn } from './syntax/words.js';

export const VIEWER = 'debuggable/viewer';
export const VIEWER_STUB = 'debuggable/internal/viewer-stub';

/** Whether the next token would continue the statement or member before it, in code without semicolons. */
function continuesPrevious(tree: Tree, position: number): boolean {
  return /[([`*+\-/<]/.test(tree.code.charAt(tree.nextToken(position)));
}

/** Whether any expression but a comma expression can stand where this call does, with no parentheses. */
function takesAnyExpression(call: Node): boolean {
  const parent = parentOf(call)!;
  if (parent.type === 'CallExpression' || parent.type === 'NewExpression') return parent.callee !== call;
  return /^(?:VariableDeclarator|AssignmentExpression|AssignmentPattern|Property|PropertyDefinition|ArrayExpression|ReturnStatement|ParenthesizedExpression|SpreadElement|JSXExpressionContainer)$/.test(
    parent.type,
  );
}

/** `debuggable(value, options)` becomes `value`, with parentheses only where they are needed. */
function eraseCall(call: CallExpression, tree: Tree, edits: Edits): Span[] {
  const value = call.arguments[0]!;
  const parent = parentOf(call)!;
  const isCallee = 'callee' in parent && parent.callee === call;
  const isAtom =
    /^(?:Identifier|CallExpression|ArrayExpression|ParenthesizedExpression)$/.test(value.type) ||
    (value.type === 'MemberExpression' && !isCallee);
  const isDefaultExport =
    parent.type === 'ExportDefaultDeclaration' && !/^(?:Function|Class)Expression$/.test(value.type);
  const isBare = isAtom || isDefaultExport || takesAnyExpression(call);
  const statement = closest(call, (node) => node.type === 'ExpressionStatement');
  const leads = statement?.start === call.start && isStatementList(parentOf(statement));
  // `debuggable(a.b)()` calls without a `this`.
  const open = isBare ? '' : isCallee ? '(0, ' : '(';
  const spans = [
    { start: call.start, end: value.start },
    { start: value.end, end: call.end },
  ];
  edits.replace(spans[0]!, (leads && (open || continuesPrevious(tree, value.start)) ? ';' : '') + open);
  edits.replace(spans[1]!, isBare ? '' : ')');
  return spans;
}

function importText(declaration: ImportDeclaration, kept: readonly Node[], tree: Tree): string {
  if (kept.length === 0) return continuesPrevious(tree, declaration.end) ? ';' : '';
  const named = kept.filter((it) => it.type === 'ImportSpecifier').map((it) => tree.text(it));
  const whole = kept.filter((it) => it.type !== 'ImportSpecifier').map((it) => tree.text(it));
  const clause = [...whole, ...(named.length > 0 ? [`{ ${named.join(', ')} }`] : [])].join(', ');
  return `import ${clause} from ${tree.text({ start: declaration.source.start, end: declaration.end })}`;
}

/**
 * Drops the imports that only erased code used, and returns the declarations that it rewrote. `optionsStay`
 * says whether a name in erased code lives on in generated code, and so still counts as a use.
 */
function eraseImports(
  tree: Tree,
  edits: Edits,
  erased: readonly Span[],
  optionsStay: (node: Node) => boolean,
): Set<Node> {
  const specifiers = tree.all('ImportDeclaration').flatMap((declaration) => declaration.specifiers);
  const erasedText = erased.map((span) => tree.text(span)).join(' ');
  const words = new Set(wordsIn(erasedText));
  const names = new Set(specifiers.map(({ local }) => local.name).filter((name) => words.has(name)));
  const isInErased = new Uint8Array(names.size > 0 ? tree.code.length : 0);
  for (const { start, end } of erased) isInErased.fill(1, start, end);
  const gone = new Set<Node | undefined>();
  const used = new Set<Node | undefined>();
  for (const node of names.size > 0 ? tree.all('Identifier', 'JSXIdentifier') : []) {
    if (!names.has(node.name) || !isReference(node)) continue;
    const isErased = !optionsStay(node) && isInErased[node.start] === 1;
    (isErased ? gone : used).add(declarationOf(node.name, node));
  }
  const rewritten = new Set<Node>();
  for (const declaration of tree.all('ImportDeclaration')) {
    const kept = declaration.specifiers.filter((specifier) => used.has(specifier) || !gone.has(specifier));
    if (kept.length === declaration.specifiers.length) continue;
    edits.replace(declaration, importText(declaration, kept, tree));
    rewritten.add(declaration);
  }
  return rewritten;
}

/** The plugins also swap the viewer where it is resolved. This is for a build that leaves the package external. */
function stubViewer(tree: Tree, edits: Edits, rewritten: ReadonlySet<Node>): void {
  for (const { name, node } of requestsOf(tree))
    if (name === VIEWER && !rewritten.has(parentOf(node)!)) edits.replace(node, `'${VIEWER_STUB}'`);
}

/** An app may load the runtime by hand, so that it comes ahead of `react-dom`. */
function dropEarlyRuntime(tree: Tree, edits: Edits): void {
  for (const declaration of tree.all('ImportDeclaration'))
    if (declaration.source.value === 'debuggable/internal' && declaration.specifiers.length === 0)
      edits.replace(declaration, importText(declaration, [], tree));
}

/**
 * Removes every marker. In the mode `instrumented`, generated code still uses the markers' options, so the
 * imports that those need are kept. In the mode `production`, imports of the viewer are pointed at its stub.
 */
export function erase(
  tree: Tree,
  annotations: Annotations,
  edits: Edits,
  mode: 'instrumented' | 'excluded' | 'production',
): void {
  for (const span of annotations.comments) {
    // A comment with a line break in it may be what ends a statement.
    edits.replace(span, 'type' in span ? (tree.text(span).includes('\n') ? '\n' : ' ') : '');
  }
  for (const decorator of annotations.decorators) {
    const parent = parentOf(decorator);
    const opensMember =
      isMember(parent) && parent.decorators.every((other) => annotations.decorators.has(other));
    edits.replace(decorator, opensMember && continuesPrevious(tree, decorator.end) ? ';' : '');
  }
  const erased = [
    ...annotations.decorators,
    ...[...annotations.calls].flatMap((call) => eraseCall(call, tree, edits)),
  ];
  const isMarker = (node: Node): boolean => {
    const imported = 'name' in node ? importedBy(declarationOf(node.name as string, node)) : undefined;
    return imported?.source === 'debuggable' && isMarkerExport(imported.name);
  };
  const rewritten = eraseImports(tree, edits, erased, (node) => mode === 'instrumented' && !isMarker(node));
  if (mode !== 'production') return;
  stubViewer(tree, edits, rewritten);
  dropEarlyRuntime(tree, edits);
}
