import type { CallExpression, Node } from 'oxc-parser';
import { isBuildTimeCall } from '../syntax/build-time.js';
import { Layer } from '../syntax/edits.js';
import { importOf } from '../syntax/imports.js';
import {
  calleeName,
  closest,
  contains,
  dottedName,
  functionOf,
  isLiteral,
  unwrap,
  wrappable,
} from '../syntax/nodes.js';
import { preamble } from './bodies.js';
import { instrumentParts } from './call-parts.js';
import { isInComponent } from './components.js';
import type { Context } from './context.js';
import { diagramNamesOf } from './diagram-names.js';

/** Declares a variable for one call site's recording, with one copy for each run of its function. */
function declareRecording(call: CallExpression, context: Context): string {
  const name = context.nameFor('Call', call);
  const fn = functionOf(call);
  if (fn !== undefined && call.start >= (preamble(fn)?.end ?? 0))
    context.body(fn).prologue.push(`let ${name};`);
  else context.footer.push(`var ${name};`);
  return name;
}

/** Makes the first `shown` arguments report to `recording`, and returns the code that starts that recording. */
function recordArguments(
  call: CallExpression,
  name: string,
  label: string,
  shown: number,
  recording: string,
  context: Context,
): string {
  const data = {
    ...instrumentParts(label, call.arguments.slice(0, shown), recording, context),
    constant: call.arguments.every(isLiteral) || undefined,
  };
  return `${recording} = ${context.helper('startRecording')}(${context.site(name, call, { call: data })})`;
}

/** Passes a call's arguments through `helper`, after `recording`. */
function passThrough(call: CallExpression, helper: string, recording: string, context: Context): void {
  const args = call.arguments;
  const open = `...${context.helper(helper)}(${recording}`;
  if (args.length === 0) context.edits.insert(call.end - 1, `${open})`);
  else context.edits.wrap({ start: args[0]!.start, end: args.at(-1)!.end }, `${open}, `, ')', Layer.body);
}

/** The smallest expression around a call that can be wrapped. In `a?.f(x).y` it is the whole chain. */
function enclosingValue(call: CallExpression): Node | undefined {
  const own = wrappable(call);
  if (own !== undefined) return own;
  const chain = closest(call, (node) => node.type === 'ChainExpression')!;
  const user = closest(chain, (node) => unwrap(node) !== unwrap(chain));
  // These need the chain's reference, and not only its value.
  const needsReference =
    (user?.type === 'UnaryExpression' && user.operator === 'delete') ||
    (user?.type === 'CallExpression' && contains(user.callee, chain)) ||
    (user?.type === 'TaggedTemplateExpression' && contains(user.tag, chain));
  return needsReference ? undefined : chain;
}

/**
 * Offers a recording to the callee, and withdraws it when the call is over. An expression cannot hold a `finally`,
 * but array destructuring closes its iterator even when a default value throws. So `f(x)` becomes the default in
 * `[recording.result = f(x)] = recording`, which adds no frame to the stack and leaves `await` working.
 */
function offerToCallee(call: CallExpression, name: string, label: string, context: Context): void {
  const recording = declareRecording(call, context);
  const start = recordArguments(call, name, label, call.arguments.length, recording, context);
  const span = enclosingValue(call);
  // React Compiler skips a component that has a call as such a default, which would change how often it renders.
  const isGuarded = span !== undefined && !isInComponent(call, context);
  passThrough(call, 'offerRecording', isGuarded ? recording : start, context);
  if (span === undefined) return;
  const withdraw = context.helper('withdrawRecording');
  if (isGuarded) context.edits.wrap(span, `${withdraw}(([${recording}.result = `, `] = ${start}).result)`);
  else context.edits.wrap(span, `${withdraw}(`, ')');
}

/** Rewrites the calls that get a diagram: those to `diagram: true` functions, and the assertions. */
export function instrumentCallSites(context: Context): void {
  const { powerAssert, logAction } = context.options;
  const asserts = powerAssert ? powerAssert.functions : [];
  const local = new Set(diagramNamesOf(context.annotations));
  if (asserts.length + local.size + context.diagramNames.size === 0) return;
  const isDiagram = (name: string | undefined): name is string =>
    name !== undefined && logAction !== false && (local.has(name) || context.diagramNames.has(name));

  for (const call of context.tree.all('CallExpression')) {
    const written = calleeName(call);
    if (written === undefined || written === 'eval' || context.annotations.calls.has(call)) continue;
    if (isBuildTimeCall(call)) continue;
    const full = dottedName(call.callee) ?? written;
    if (asserts.includes(full) || asserts.includes(written)) {
      if (call.arguments[0] && call.arguments[0].type !== 'SpreadElement') {
        const start = recordArguments(call, written, full, 1, declareRecording(call, context), context);
        passThrough(call, 'explainAssertion', start, context);
      }
      continue;
    }
    const imported = unwrap(call.callee).type === 'Identifier' ? importOf(call.callee)?.name : undefined;
    const name = isDiagram(imported) ? imported : written;
    // React's tools know a hook by the shape of its call.
    if (!isDiagram(name) || /^use[A-Z]/.test(written)) continue;
    offerToCallee(call, name, written, context);
  }
}
