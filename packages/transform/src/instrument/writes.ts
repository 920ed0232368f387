import type { Node } from 'oxc-parser';
import { Layer } from '../syntax/edits.js';
import { functionOf, isClass, thisHolder, wrappable } from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { parentOf } from '../syntax/tree.js';
import type { TrackedClass } from './class.js';
import { madeFlag, mayBeContainer } from './class-fields.js';
import { classOfThis } from './class-model.js';
import type { Context } from './context.js';
import { instrumentObjectWrites } from './object-writes.js';
import type { Targets } from './targets.js';
import { findWrites, pathOf, throughAlias, type Path, type Write } from './write-paths.js';

/** A helper call that goes around a write: the text before the write, after it, and before its computed key. */
type Report = readonly [open: string, close: string, key?: { readonly node: Node; readonly open: string }];

const ALIAS_DEPTH = 3;

function isLogical({ node }: Write): boolean {
  return node.type === 'AssignmentExpression' && ['??=', '||=', '&&='].includes(node.operator);
}

/** A write to a public field needs a report only where the field may have no accessor. */
function assignedField(
  write: Write,
  self: string,
  name: string,
  isStatic: boolean,
  { site, model }: TrackedClass,
  context: Context,
): Report | undefined {
  const field = model.findField(name, isStatic)!;
  const value = write.node.type === 'AssignmentExpression' ? write.node.right : undefined;
  if (name[0] === '#' || field.node.type === 'AccessorProperty') return undefined;
  const isConstructing = model.constructorFn !== undefined && functionOf(write.node) === model.constructorFn;
  const isDefined =
    field.node.type === 'TSParameterProperty' || ('value' in field.node && field.node.value !== null);
  if (isConstructing ? !(value && mayBeContainer(value, context)) : isDefined && !model.losesAccessors)
    return undefined;
  return [
    `${context.helper('fieldAssigned')}(${self}, ${site}, ${JSON.stringify(name)}, `,
    `${value && isConstructing ? madeFlag(value, context) : ''})`,
  ];
}

function fieldReport(
  write: Write,
  path: Path,
  self: string,
  isStatic: boolean,
  tracked: TrackedClass,
  hasBase: boolean,
  context: Context,
): Report | undefined {
  const [name] = path.keys;
  if (name === undefined) return undefined;
  const isOwn = tracked.model.findField(name, isStatic) !== undefined;
  if (path.keys.length === 1 && write.how !== 'call') {
    return isOwn && !path.isIndirect
      ? assignedField(write, self, name, isStatic, tracked, context)
      : undefined;
  }
  // An annotated base class may track it.
  if (!isOwn && (!hasBase || tracked.model.ignored.includes(name))) return undefined;
  return [
    `${context.helper('changedField')}(${self}, ${tracked.site}, ${JSON.stringify(name)}, `,
    `${innerKeys(write, path)})`,
  ];
}

/** The keys from the field to the object that is changed, which may belong to another annotated one. */
function innerKeys(write: Write, { keys }: Path): string {
  const inner = keys.slice(1, write.how === 'call' ? undefined : -1);
  return inner[0] === undefined ? '' : `, ${JSON.stringify(inner)}`;
}

function variableReport(write: Write, path: Path, tracker: string, context: Context): Report {
  const isKeyWrite = path.keys.length === 1 && write.how !== 'call' && !path.isIndirect;
  const key = path.keys[0] === undefined ? 'void 0' : JSON.stringify(path.keys[0]);
  return [
    `${context.helper('changedVariable')}(${tracker}, ${key}, ${isKeyWrite}, `,
    ')',
    path.computedKey && { node: path.computedKey, open: `${context.helper('noteKey')}(${tracker}, (` },
  ];
}

function reportFor(
  write: Write,
  path: Path,
  targets: Targets,
  context: Context,
  depth = 0,
): Report | undefined {
  const { root } = path;
  if (root.type === 'ThisExpression') {
    const self = classOfThis(root);
    const tracked = self && targets.classes.get(self.node);
    if (self && tracked)
      return fieldReport(write, path, 'this', self.isStatic, tracked, self.node.superClass !== null, context);
    const holder = thisHolder(root);
    const tracker = holder?.type === 'Property' ? targets.objects.get(parentOf(holder)!) : undefined;
    return tracker === undefined ? undefined : variableReport(write, path, tracker, context);
  }
  if (root.type !== 'Identifier') return undefined;
  const declaration = declarationOf(root.name, root);
  const variable = declaration && targets.variables.get(declaration)?.get(root.name);
  if (path.keys.length === 0 && write.how !== 'call' && depth === 0) {
    return variable?.isAssignable
      ? [`${context.helper('variableWritten')}(${variable.tracker}, `, isLogical(write) ? ', false)' : ')']
      : undefined;
  }
  if (variable) return variableReport(write, path, variable.tracker, context);
  const tracked = isClass(declaration) ? targets.classes.get(declaration) : undefined;
  if (tracked) return fieldReport(write, path, root.name, true, tracked, false, context);
  const origin = depth < ALIAS_DEPTH ? throughAlias(path, write.node) : undefined;
  return origin && reportFor(write, origin, targets, context, depth + 1);
}

function place(node: Node, [open, close]: Report, context: Context): void {
  if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') {
    context.edits.wrap(node.body, `{ ${open}void 0${close}; `, ' }', Layer.statement);
    return;
  }
  const span = wrappable(node);
  if (span) context.edits.wrap(span, open, close);
}

/** Reports the writes that no accessor sees: those to variables, and changes in place. */
export function instrumentWrites(targets: Targets, context: Context): void {
  if (context.options.observeFlow === false || (context.sites.length === 0 && !context.tracesAll)) return;
  const writes = findWrites(context.tree);
  if (targets.classes.size + targets.variables.size + targets.objects.size > 0)
    reportToOwners(writes, targets, context);
  instrumentObjectWrites(writes, targets, context);
}

/** Reports the writes whose syntax shows which annotated field or variable they go through. */
function reportToOwners(writes: readonly Write[], targets: Targets, context: Context): void {
  const placed = new Map<Node, Set<string>>();
  const keys = new Set<Node>();
  // Reversed, because the first wrap is the outermost and so reports last.
  for (const write of writes.toReversed()) {
    const report = reportFor(write, pathOf(write.target), targets, context);
    const known = placed.get(write.node) ?? new Set();
    if (report === undefined || known.has(report[0])) continue;
    placed.set(write.node, known.add(report[0]));
    place(write.node, report, context);
    const [, , key] = report;
    if (key === undefined || keys.has(key.node)) continue;
    keys.add(key.node);
    context.edits.wrap(key.node, key.open, '))', Layer.flow);
  }
}
