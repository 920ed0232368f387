import type { CallExpression, Node } from 'oxc-parser';
import type { Marker } from '../../annotations/model.js';
import { componentAround } from '../../instrument/components.js';
import type { Context } from '../../instrument/context.js';
import { holderOf, inferName, moduleName } from '../../instrument/names.js';
import { Selection } from '../../instrument/selection.js';
import {
  calleeName,
  closest,
  functionOf,
  isClass,
  isFunction,
  keyName,
  ownNodes,
  runnerOf,
  unwrap,
} from '../../syntax/nodes.js';
import { parentOf } from '../../syntax/tree.js';
import { isHookCall, sortMadeBy, type Sort } from './makers.js';

/** Inside a function, such a name says less than the function's own. */
const GENERIC =
  /^(?:form(?:Methods|Control)?|methods|actor(?:Ref)?|ref|service|state|store|current|result|instance)$/;

/** What these make is not the state itself, so a marked variable cannot follow it. */
const HOLDERS: readonly (Sort | undefined)[] = ['actorTuple', 'actorContext', 'atomFamily'];

export function callsThatMake(sort: Sort, { tree }: Context): CallExpression[] {
  return tree.all('CallExpression').filter((call) => sortMadeBy(call) === sort);
}

/** The outermost expression with the same value, as in `createActor(machine).start()` and `useMemo(() => atom(0))`. */
function wholeOf(value: Node, context: Context): Node {
  const holder = holderOf(value, context);
  const outer = holder && parentOf(holder);
  if (holder?.type === 'MemberExpression' && keyName(holder) === 'current') return wholeOf(holder, context);
  if (holder?.type === 'CallExpression' && calleeName(holder) === 'useRef') return wholeOf(holder, context);
  if (outer?.type !== 'CallExpression') return value;
  const isStarted = holder?.type === 'MemberExpression' && keyName(holder) === 'start';
  const isKept = isFunction(holder) && /^use(?:Memo|State)$/.test(calleeName(outer) ?? '');
  return isStarted || isKept ? wholeOf(outer, context) : value;
}

function nameOf(whole: Node, context: Context): string {
  const own = inferName(whole, context);
  const fn = closest(whole, (node) => isFunction(node) && inferName(node, context, true) !== undefined);
  const outer = fn && inferName(fn, context, true);
  return (own !== undefined && !GENERIC.test(own) ? own : (outer ?? own)) ?? moduleName(context);
}

function isField(holder: Node | undefined): boolean {
  const target = holder?.type === 'AssignmentExpression' ? unwrap(holder.left) : undefined;
  return (
    holder?.type === 'PropertyDefinition' ||
    (target?.type === 'MemberExpression' && unwrap(target.object).type === 'ThisExpression')
  );
}

/** The marker on the component or hook around a declaration, as far as Focus and Ignore let it count. */
function markerAround(holder: Node, context: Context): Marker | 'left out' | undefined {
  const fn = componentAround(holder, context);
  if (fn === undefined) return undefined;
  const { annotations } = context;
  const declarators = ownNodes(fn).filter((node) => node.type === 'VariableDeclarator');
  const marker = annotations.on(fn).Debuggable ?? annotations.on(holderOf(fn, context, true)).Debuggable;
  if (marker === undefined && !context.tracesAll) return undefined;
  return new Selection(context, declarators).includes(holder) ? marker : 'left out';
}

/** The site of a call that makes state, whether or not anything asks for that to be logged. */
export function plainSiteFor(call: CallExpression, context: Context, marker?: Marker): string {
  const { annotations } = context;
  const whole = wholeOf(call, context);
  const component = componentAround(call, context);
  const data = {
    auto: marker === undefined && context.tracesAll,
    secret: annotations.on(holderOf(whole, context)).Redact !== undefined,
    owner: component && inferName(component, context, true),
    made: runnerOf(call) === undefined,
  };
  return context.site(
    nameOf(whole, context),
    call,
    data,
    marker ?? annotations.on(context.tree.program).Debuggable,
  );
}

/**
 * The site under which the state that a call makes is logged. Undefined if nothing asks for that, and if a marked
 * variable or a tracked field takes the value, since that follows it under its own name.
 */
export function siteFor(call: CallExpression, context: Context): string | undefined {
  const { annotations } = context;
  const whole = wholeOf(call, context);
  const holder = holderOf(whole, context) ?? whole;
  const marks = annotations.on(holder);
  const isWhole =
    holder.type === 'VariableDeclarator' &&
    holder.id.type === 'Identifier' &&
    !HOLDERS.includes(sortMadeBy(call));
  const isFollowed = isWhole
    ? (marks.Debuggable ?? marks.FocusDebuggable) !== undefined
    : isField(holder) && closest(holder, isClass) !== undefined && context.isCovered(holder);
  const around = markerAround(holder, context);
  if (isFollowed || around === 'left out' || closest(call, (node) => context.leavesOut(node)))
    return undefined;
  const marker = marks.Debuggable ?? annotations.on(call).Debuggable ?? around;
  if (marker === undefined && !context.isCovered(call)) return undefined;
  const site = plainSiteFor(call, context, marker);
  const options = context.codeOptions(marks.Debuggable);
  return options === undefined ? site : `${context.helper('configure')}(${site}, ${options})`;
}

/**
 * Shows the result of a call to a helper, which must return it. A hook's result does not pass through the helper:
 * React Compiler treats it by the hook that it comes from, and leaves a component that uses a form's `watch` alone.
 */
export function showResult(
  call: CallExpression,
  helper: string,
  site: string | undefined,
  context: Context,
): void {
  // A parenthesis at the start of a statement would continue a line that has no semicolon.
  const startsStatement = closest(call, (node) => node.type === 'ExpressionStatement')?.start === call.start;
  const fn = isHookCall(call) && !startsStatement ? functionOf(call) : undefined;
  const first = site ?? 'void 0';
  if (!fn?.body || call.start < fn.body.start) return context.edits.wrap(call, `${helper}(${first}, `, ')');
  const result = context.nameFor('Made', call);
  context.body(fn).prologue.push(`let ${result};`);
  context.edits.wrap(call, `(${result} = `, `, ${helper}(${first}, ${result}), ${result})`);
}
