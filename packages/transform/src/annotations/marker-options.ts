import type { Node } from 'oxc-parser';
import type { Reporter } from '../diagnostics.js';
import { suggestName } from '../suggest.js';
import { isFunction, isLiteral, keyName, unwrap } from '../syntax/nodes.js';
import type { Span, Tree } from '../syntax/tree.js';
import type { MarkerOptions } from './model.js';

const TYPES: Readonly<Record<string, 'boolean' | 'string' | 'logger' | 'any'>> = {
  isSingleton: 'boolean',
  diagram: 'boolean',
  captureStack: 'boolean',
  logger: 'logger',
  name: 'string',
  context: 'any',
};

const EXPECTED = {
  boolean: 'true or false',
  string: 'a string',
  logger: 'a logger or a function',
  any: 'anything',
};

/** The type that the syntax shows, or undefined where only the running program knows. */
function evidentType(node: Node): string | undefined {
  if (node.type === 'Literal') return typeof node.value;
  if (node.type === 'TemplateLiteral') return 'string';
  if (node.type === 'ArrayExpression') return 'array';
  if (isFunction(node) || node.type === 'ObjectExpression') return 'logger';
  return undefined;
}

/** Checks the argument of a marker. `comment` is where to report, if it was parsed out of a comment. */
export function readOptions(
  argument: Node,
  tree: Tree,
  reporter: Reporter,
  comment?: Span,
): MarkerOptions | undefined {
  const node = unwrap(argument);
  const invalid = (at: Span, problem: string, fix: string): void =>
    reporter.report('invalid-option', comment ?? at, problem, fix);
  if (node.type !== 'ObjectExpression') {
    const isCode = comment === undefined && evidentType(node) === undefined && node.type !== 'SpreadElement';
    if (isCode) return { text: tree.text(argument), isLiteral: false, diagram: true, isSingleton: true };
    invalid(node, 'The options must be an object.', "Write them as in @Debuggable({ name: 'Cart' }).");
    return undefined;
  }

  const isOpen = node.properties.some((property) => keyName(property) === undefined);
  const on = new Set<string>();
  for (const property of node.properties) {
    const name = keyName(property);
    const value = unwrap(property.type === 'Property' ? property.value : property.argument);
    const type = name !== undefined && Object.hasOwn(TYPES, name) ? TYPES[name] : undefined;
    if (name !== undefined && type === undefined) {
      reporter.report('unknown-option', comment ?? property, name, suggestName(name, Object.keys(TYPES)));
    } else if (comment !== undefined && (type === undefined || type === 'logger' || !isLiteral(value))) {
      invalid(
        property,
        `A comment takes literal options only, and "${name ?? tree.text(property)}" is code.`,
        "Import the marker from 'debuggable', and write it as code.",
      );
    } else if (type !== undefined && type !== 'any' && (evidentType(value) ?? type) !== type) {
      invalid(
        value,
        `The option "${name}" must be ${EXPECTED[type]}, but is ${tree.text(value)}.`,
        `Give it ${EXPECTED[type]}.`,
      );
    }
    if (name !== undefined && !(value.type === 'Literal' && value.value === false)) on.add(name);
  }
  return {
    text: tree.text(node),
    isLiteral: isLiteral(node),
    diagram: isOpen || on.has('diagram'),
    isSingleton: isOpen || on.has('isSingleton'),
  };
}
