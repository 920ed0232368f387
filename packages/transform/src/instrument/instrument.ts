import { instrumentLibraries } from '../libraries/load.js';
import { parentOf } from '../syntax/tree.js';
import { emitBodies } from './bodies.js';
import { instrumentCallSites } from './call-sites.js';
import { carryCauses } from './causes.js';
import { componentNames } from './component-names.js';
import { Context, type Input } from './context.js';
import { emitModule } from './module.js';
import { collectSecretNames } from './secret-names.js';
import { prepareStores } from './stores.js';
import { Targets } from './targets.js';
import { instrumentWrites } from './writes.js';

function warnOfIdleMarkers(context: Context): void {
  for (const [node, { FocusDebuggable: focus, IgnoreDebuggable: ignore }] of context.annotations.targets) {
    if (focus && !context.heeded.has(focus))
      context.reporter.report('marker-outside-target', focus.span, focus.name);
    const parent = parentOf(node);
    const isIdle =
      ignore &&
      !context.heeded.has(ignore) &&
      !context.options.traceAll &&
      !context.options.auto &&
      !(parent && context.isCovered(parent));
    if (isIdle) context.reporter.report('marker-outside-target', ignore.span, ignore.name);
  }
}

function startAuto(context: Context): void {
  const page = context.site('page', context.tree.program);
  context.header.push(
    `${context.helper('startAuto')}(${page});`,
    `${context.helper('recordRenders')}(${page}, ${JSON.stringify(componentNames(context.tree))});`,
  );
  if (context.usesReact) context.header.push(`${context.reactHelper('followEffects')}();`);
}

/** Adds the edits that make a file's annotated code log. */
export function instrument(input: Input): void {
  const context = new Context(input);
  collectSecretNames(context);
  const targets = new Targets(context);
  instrumentWrites(targets, context);
  instrumentCallSites(context);
  carryCauses(context);
  prepareStores(context);
  instrumentLibraries(context);
  emitBodies(context);
  warnOfIdleMarkers(context);
  const usesReact = context.tree
    .all('ImportDeclaration')
    .some(({ source }) => /^react(?:-dom)?(?:\/|$)/.test(source.value));
  if ((context.tracesAll && usesReact) || context.usesReact)
    context.header.push(`${context.reactHelper('skipRenders')}();`);
  if (context.isAuto && (context.usesRuntime || componentNames(context.tree).length > 0)) startAuto(context);
  emitModule(context);
}
