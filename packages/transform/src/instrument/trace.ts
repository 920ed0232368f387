import type { Node } from 'oxc-parser';
import type { Marker } from '../annotations/model.js';
import { isServerFunction } from '../syntax/build-time.js';
import type { AnyFunction } from '../syntax/nodes.js';
import { hoistedVariables } from '../syntax/scope.js';
import { argumentsOf } from './arguments.js';
import { isInComponent, mayBeCompiled } from './components.js';
import type { Context } from './context.js';
import { secretFlow } from './secret-flow.js';

/** A name that could not be declared twice inside the `try` block that the body goes into. */
function clashIn(fn: AnyFunction): string | undefined {
  if (fn.body?.type !== 'BlockStatement') return undefined;
  const functions = fn.body.body.flatMap(
    (statement: Node) => (statement.type === 'FunctionDeclaration' && statement.id?.name) || [],
  );
  if (functions.length === 0) return undefined;
  const variables = hoistedVariables(fn.body);
  return functions.find((name, index) => variables.has(name) || functions.indexOf(name) !== index);
}

/** Under `auto` a handler's cause must survive its `await`, so there it is worth the frame. */
export function mayHaveFrameInComponent(fn: AnyFunction, context: Context): boolean {
  return context.isAuto && (!mayBeCompiled(context) || (fn.async && !fn.generator));
}

interface Trace {
  readonly name: string;
  readonly at: Node;
  /** The marker whose options apply to this function alone. */
  readonly marker?: Marker;
  /** More fields for its site. */
  readonly data?: Readonly<Record<string, unknown>>;
  /** The helper that starts the frame, and what it takes between the site and the arguments. */
  readonly start:
    | readonly [helper: 'enterFunction']
    | readonly [helper: 'enterMethod' | 'enterAction', owner: string];
  /** The call is not logged; the frame is there to end observation. */
  readonly silent?: boolean;
}

/** Makes a function log its calls. Returns its site, or undefined if it has to be left as it is. */
export function trace(
  fn: AnyFunction,
  { name, at, marker, data, start, silent }: Trace,
  context: Context,
): string | undefined {
  const existing = context.bodies.get(fn);
  if (fn.body === null || existing?.isTraced) return undefined;
  const clash = clashIn(fn);
  if (clash !== undefined) {
    if (!data?.auto) context.reporter.report('untraceable-function', at, name, clash);
    return undefined;
  }
  const isNested = isInComponent(fn, context);
  const asClosure =
    isNested &&
    existing?.frame === undefined &&
    start[0] === 'enterFunction' &&
    !fn.async &&
    !fn.generator &&
    hoistedVariables(fn.body).size === 0;
  // A frame's `try … finally` would make React Compiler give up on the component around it.
  if (isNested && !asClosure && data?.auto && !mayHaveFrameInComponent(fn, context)) return undefined;

  const site = context.site(
    name,
    at,
    Object.assign(silent ? {} : secretFlow(fn, name, context), data, {
      async: fn.async,
      generator: fn.generator,
    }),
    marker,
  );
  const plan = context.body(fn);
  const isForServer = fn.async && isServerFunction(fn, context.tree.program);
  const hasArguments = fn.type !== 'ArrowFunctionExpression' && !asClosure && !isForServer;
  const holder = isForServer && start[1] === 'this' ? 'void 0' : start[1];
  const { args, unpack } = silent ? {} : argumentsOf(fn, context, hasArguments, !asClosure);
  if (asClosure) plan.closure = `${site}, ${args}`;
  else plan.frame = `${context.helper(start[0])}(${[site, holder, args].filter(Boolean).join(', ')})`;
  plan.isUnguarded = isNested && !asClosure && data?.auto === true && mayBeCompiled(context);
  plan.unpack = unpack;
  plan.isTraced = true;
  return site;
}

/** Gives a function a frame that logs nothing, unless it has one. Returns whether it has one now. */
export function ensureFrame(fn: AnyFunction, name: string | undefined, context: Context): boolean {
  const existing = context.bodies.get(fn);
  if (existing?.frame !== undefined) return true;
  if (existing?.closure !== undefined || clashIn(fn) !== undefined) return false;
  context.body(fn).frame =
    `${context.helper('beginUnlogged')}(${name === undefined ? '' : JSON.stringify(name)})`;
  return true;
}
