import type { CallExpression } from 'oxc-parser';
import { isBuildTimeCall } from '../syntax/build-time.js';
import { Layer } from '../syntax/edits.js';
import { importOf } from '../syntax/imports.js';
import { calleeName, dottedName, functionOf, isLiteral, unwrap, wrappable } from '../syntax/nodes.js';
import { preamble } from './bodies.js';
import { instrumentParts } from './call-parts.js';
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

/** Passes a call's arguments through `helper`, along with a recording of the first `shown` of them. */
function rewrite(
  call: CallExpression,
  name: string,
  label: string,
  shown: number,
  helper: string,
  context: Context,
): void {
  const args = call.arguments;
  const constant = args.every(isLiteral);
  const recording = constant ? '' : declareRecording(call, context);
  const data = {
    ...instrumentParts(label, args.slice(0, shown), recording, context),
    constant: constant || undefined,
  };
  const record = `${recording && `${recording} = `}${context.helper('startRecording')}(${context.site(name, call, { call: data })})`;
  const open = `...${context.helper(helper)}(${record}`;
  if (args.length === 0) context.edits.insert(call.end - 1, `${open})`);
  else context.edits.wrap({ start: args[0]!.start, end: args.at(-1)!.end }, `${open}, `, ')', Layer.body);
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
      if (call.arguments[0] && call.arguments[0].type !== 'SpreadElement')
        rewrite(call, written, full, 1, 'explainAssertion', context);
      continue;
    }
    const imported = unwrap(call.callee).type === 'Identifier' ? importOf(call.callee)?.name : undefined;
    const name = isDiagram(imported) ? imported : written;
    // React's tools know a hook by the shape of its call.
    if (!isDiagram(name) || /^use[A-Z]/.test(written)) continue;
    rewrite(call, name, written, call.arguments.length, 'offerRecording', context);
    const span = wrappable(call);
    if (span) context.edits.wrap(span, `${context.helper('withdrawRecording')}(`, ')');
  }
}
