import type { Marker } from '../annotations/model.js';
import { Layer } from '../syntax/edits.js';
import { closest, isStatementList, runnerOf, type AnyFunction } from '../syntax/nodes.js';
import { parentOf } from '../syntax/tree.js';
import { componentAround } from './components.js';
import type { Context } from './context.js';
import { holderOf, inferName, moduleName } from './names.js';
import { trace } from './trace.js';

/** Evaluates options that are code. A statement is used where there is one, so that the function keeps its name. */
function configure(fn: AnyFunction, call: string, at: Marker, context: Context): void {
  const holder = holderOf(fn, context, true);
  const declared = fn.type === 'FunctionDeclaration' || holder?.type === 'VariableDeclarator';
  const statement =
    declared && at.call ? closest(at.call, (node) => isStatementList(parentOf(node))) : undefined;
  if (statement) context.edits.wrap(statement, `${call}; `, '', Layer.flow);
  else context.edits.wrap(fn, `${context.helper('afterConfiguring')}(${call}, `, ')', Layer.flow);
}

/** What a function with no marker is filed under: its component, the object that it is a key of, or its file. */
function ownerName(fn: AnyFunction, context: Context): string {
  const file = moduleName(context);
  if (!context.isAuto) return file;
  const component = componentAround(fn, context);
  const holder = holderOf(fn, context);
  const object =
    holder?.type === 'Property' && !runnerOf(holder) ? inferName(parentOf(holder)!, context) : undefined;
  return (component && inferName(component, context, true)) ?? object ?? file;
}

/** Makes a function that is no member of an annotated class or object log its calls. */
export function instrumentFunction(
  fn: AnyFunction,
  marker: Marker | undefined,
  auto: boolean,
  context: Context,
): void {
  const isDefault = holderOf(fn, context)?.type === 'ExportDefaultDeclaration';
  const name = inferName(fn, context, true) ?? (isDefault ? moduleName(context) : 'anonymous');
  const data = { auto, owner: auto ? ownerName(fn, context) : undefined, defaultExport: isDefault };
  const site = trace(fn, { name, at: fn.id ?? fn, marker, data, start: ['enterFunction'] }, context);
  const options = context.codeOptions(marker);
  if (site !== undefined && marker !== undefined && options !== undefined) {
    configure(fn, `${context.helper('configure')}(${site}, ${options})`, marker, context);
  }
  context.regions.add(fn);
}
