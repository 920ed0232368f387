import type { Node, VariableDeclaration, VariableDeclarator } from 'oxc-parser';
import type { Marker } from '../annotations/model.js';
import { Layer } from '../syntax/edits.js';
import { boundNames, functionOf, isPrimitiveLiteral, runnerOf, someNode } from '../syntax/nodes.js';
import { parentOf } from '../syntax/tree.js';
import { instrumentKeys, keysOf } from './actions.js';
import { preamble } from './bodies.js';
import { isMade } from './class-fields.js';
import { isInComponent } from './components.js';
import { argumentList, type Context } from './context.js';
import { holderOf, inferName, moduleName } from './names.js';
import { ensureFrame } from './trace.js';

interface TrackedVariable {
  /** The generated variable that holds its tracker. */
  readonly tracker: string;
  readonly isAssignable: boolean;
}

/** By declarator, then by name. */
export type TrackedVariables = Map<Node, Map<string, TrackedVariable>>;

/** How long a declaration is observed, and the name of the scope that it is in. */
function scopeOf(node: Node, context: Context): { lifetime?: string; owner?: string } {
  if (runnerOf(node) === undefined) return { lifetime: '"module"' };
  const fn = functionOf(node);
  if (fn === undefined) return {};
  const owner = inferName(fn, context, true) ?? moduleName(context);
  const hasFrame = node.start >= (preamble(fn)?.end ?? 0) && ensureFrame(fn, inferName(fn, context), context);
  return hasFrame ? { lifetime: context.frame, owner } : { owner };
}

/** `auto`: it has no marker, and is tracked only if it turns out to be a store or subject, unless `isData`. */
export function instrumentVariable(
  declarator: VariableDeclarator,
  marker: Marker | undefined,
  auto: boolean,
  context: Context,
  isData = false,
): Map<string, TrackedVariable> {
  const { edits } = context;
  const declaration = parentOf(declarator) as VariableDeclaration;
  const statement =
    parentOf(declaration)?.type === 'ExportNamedDeclaration' ? parentOf(declaration)! : declaration;
  const { id, init } = declarator;
  const isAssignable = (!auto || isData) && (declaration.kind === 'let' || declaration.kind === 'var');
  const tracked = new Map<string, TrackedVariable>();
  if (marker && !auto && !isAssignable && init && isPrimitiveLiteral(context.valueOf(init))) {
    context.reporter.report('nothing-to-track', marker.span, context.tree.text(id));
    return tracked;
  }

  const { lifetime, owner } = auto && runnerOf(declarator) ? {} : scopeOf(declarator, context);
  const value = id.type === 'Identifier' ? init : null;
  let before = '';
  let after = '';
  for (const name of boundNames(id)) {
    const tracker = `${context.db}_${name}`;
    const keys =
      value && !isData && !(auto && isInComponent(declarator, context))
        ? instrumentKeys(keysOf(value, context), tracker, auto, context)
        : {};
    const site = context.site(
      name,
      id,
      {
        ...keys,
        owner,
        auto,
        isData,
        isNameless:
          auto &&
          context.isAuto &&
          runnerOf(declarator) !== undefined &&
          /^(?:store|api|useStore)$/.test(name),
        made: value !== null && isMade(value, context),
        secret: context.annotations.on(declarator).Redact !== undefined,
      },
      marker,
    );
    const create = `${context.helper('declareVariable')}(${argumentList(site, lifetime, context.codeOptions(marker))})`;
    before += `${declaration.kind === 'var' ? 'var' : 'const'} ${tracker} = ${create}; `;
    if (isAssignable)
      after += `;${context.helper('trackAssignable')}(${tracker}, () => ${name}, (${context.db}Value) => { ${name} = ${context.db}Value; });`;
    else if (value) edits.wrap(value, `${context.helper('track')}(${tracker}, `, ')', Layer.statement);
    else after += `;${context.helper('track')}(${tracker}, ${name});`;
    tracked.set(name, { tracker, isAssignable });
  }
  edits.wrap(statement, before, after, Layer.flow);
  if (!auto || keysOf(init ?? id, context).length > 0) context.regions.add(declarator);
  return tracked;
}

/** Tracks a value that no declaration names. It is observed for as long as it lives. Returns its tracker's name. */
export function instrumentValue(
  value: Node,
  marker: Marker | undefined,
  auto: boolean,
  context: Context,
): string | undefined {
  const runner = runnerOf(value);
  const fn = functionOf(value);
  const name =
    inferName(value, context) ??
    (value.type === 'Identifier' ? value.name : undefined) ??
    (fn && inferName(fn, context)) ??
    moduleName(context);
  // The actions get the tracker as a closure's parameter, and a closure cannot hold the `await` of its caller.
  const pauses = someNode(
    value,
    (node) =>
      (node.type === 'AwaitExpression' || node.type === 'YieldExpression') && runnerOf(node) === runner,
  );
  const keys = keysOf(value, context);
  const tracker =
    pauses || keys.length === 0 || (auto && isInComponent(value, context))
      ? undefined
      : context.nameFor('Value', value);
  const secret = context.annotations.on(holderOf(value, context)).Redact !== undefined;
  const site = context.site(
    name,
    value,
    {
      ...instrumentKeys(keys, tracker, auto, context),
      auto,
      secret,
      isNameless: auto && context.isAuto && inferName(value, context) === undefined,
    },
    marker,
  );
  const create = `${context.helper('declareVariable')}(${argumentList(site, runner === undefined && '"module"', context.codeOptions(marker))})`;
  if (tracker === undefined) context.edits.wrap(value, `${context.helper('track')}(${create}, `, ')');
  else context.edits.wrap(value, `${context.helper('trackWith')}(${create}, (${tracker}) => (`, '))');
  context.regions.add(value);
  return tracker;
}
