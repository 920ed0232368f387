import type { Node } from 'oxc-parser';
import { boundNames, isClass, isFunction } from './nodes.js';
import { parentOf, walk } from './tree.js';

type Bindings = Map<string, Node>;

const cache = new WeakMap<Node, Bindings>();

function declare(bindings: Bindings, statement: Node | null | undefined): void {
  if (!statement) return;
  if (statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration') {
    declare(bindings, statement.declaration);
  } else if (statement.type === 'VariableDeclaration' && statement.kind !== 'var') {
    for (const declarator of statement.declarations)
      for (const name of boundNames(declarator.id)) bindings.set(name, declarator);
  } else if (statement.type === 'ImportDeclaration') {
    for (const specifier of statement.specifiers) bindings.set(specifier.local.name, specifier);
  } else if (
    /^(?:Function|Class|TSEnum)Declaration$/.test(statement.type) &&
    'id' in statement &&
    statement.id?.type === 'Identifier'
  ) {
    bindings.set(statement.id.name, statement);
  }
}

/** The `var` declarations that are hoisted to the top of a function's body. The first of a name counts. */
export function hoistedVariables(body: Node): Bindings {
  const bindings: Bindings = new Map();
  walk(body, (node) => {
    if (node.type === 'VariableDeclaration' && node.kind === 'var') {
      for (const declarator of node.declarations) {
        for (const name of boundNames(declarator.id)) if (!bindings.has(name)) bindings.set(name, declarator);
      }
    }
    return node === body || /Statement$|^SwitchCase$|^CatchClause$|^ExportNamedDeclaration$/.test(node.type);
  });
  return bindings;
}

function collect(scope: Node): Bindings {
  const hoists =
    scope.type !== 'BlockStatement'
      ? /^(?:Program|StaticBlock|TSModuleBlock)$/.test(scope.type)
      : isFunction(parentOf(scope));
  const bindings: Bindings = hoists ? hoistedVariables(scope) : new Map();
  if (isFunction(scope) || isClass(scope)) {
    if (scope.id && scope.type.endsWith('Expression')) bindings.set(scope.id.name, scope);
    if (isFunction(scope))
      for (const param of scope.params) for (const name of boundNames(param)) bindings.set(name, param);
  } else if (scope.type === 'CatchClause')
    for (const name of boundNames(scope.param)) bindings.set(name, scope);
  else if (scope.type === 'ForStatement') declare(bindings, scope.init);
  else if (scope.type === 'ForInStatement' || scope.type === 'ForOfStatement') declare(bindings, scope.left);
  else if (scope.type === 'SwitchStatement')
    for (const item of scope.cases.flatMap((it) => it.consequent)) declare(bindings, item);
  else if ('body' in scope && Array.isArray(scope.body))
    for (const statement of scope.body) declare(bindings, statement);
  return bindings;
}

const SCOPES = new Set([
  'Program',
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'SwitchStatement',
  'CatchClause',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ClassExpression',
]);

/** What a node declares for the code in it. */
export function bindingsOf(scope: Node): ReadonlyMap<string, Node> {
  let bindings = cache.get(scope);
  if (bindings === undefined)
    cache.set(scope, (bindings = SCOPES.has(scope.type) ? collect(scope) : new Map()));
  return bindings;
}

/** The declarator, parameter, import specifier, function or class that a name means at a node. */
export function declarationOf(name: string, at: Node): Node | undefined {
  for (let scope = parentOf(at); scope !== undefined; scope = parentOf(scope)) {
    if (!SCOPES.has(scope.type)) continue;
    const declaration = bindingsOf(scope).get(name);
    if (declaration !== undefined) return declaration;
  }
  return undefined;
}
