import type { Class, Node } from 'oxc-parser';
import type { Marker } from '../annotations/model.js';
import { Layer } from '../syntax/edits.js';
import { isDirective, isMember, isPrimitiveLiteral, keyName, someNode } from '../syntax/nodes.js';
import { preamble } from './bodies.js';
import { instrumentField } from './class-fields.js';
import { fieldName, membersOf, modelClass, type ClassModel, type Field, type Method } from './class-model.js';
import { argumentList, type Context } from './context.js';
import { sharedDisposalFields } from './disposal.js';
import { inferName, moduleName } from './names.js';
import { exposuresOf, markedNames } from './secret-names.js';
import { trace } from './trace.js';

export interface TrackedClass {
  readonly site: string;
  readonly model: ClassModel;
}

function isConstant({ node }: Field): boolean {
  return (
    node.type === 'PropertyDefinition' &&
    node.readonly === true &&
    node.value !== null &&
    isPrimitiveLiteral(node.value)
  );
}

function warn(
  node: Class,
  name: string,
  marker: Marker | undefined,
  model: ClassModel,
  context: Context,
): void {
  for (const field of model.fields.filter(isConstant)) {
    const focus = context.annotations.on(field.node).FocusDebuggable;
    if (focus) context.reporter.report('focus-on-constant', focus.span, field.name);
  }
  if (marker === undefined || node.superClass !== null) return;
  const logged = model.methods.filter((method) => method.isLogged);
  const fields = model.fields.filter((field) => !isConstant(field));
  const hasInstances =
    fields.some((field) => !field.isStatic) || logged.some((method) => !method.member.static);
  if (fields.length + logged.length === 0 && !model.isFocused)
    context.reporter.report('nothing-to-track', marker.span, name);
  else if (
    hasInstances &&
    !node.abstract &&
    !marker.options?.isSingleton &&
    !model.methods.some((method) => method.disposes)
  ) {
    context.reporter.report('no-disposal', marker.span, name);
  }
}

/** Returns the statement that hands the method its options, if they are code. */
function instrumentMethod(
  method: Method,
  owner: string,
  node: Class,
  auto: boolean,
  context: Context,
): string {
  const { name, member, fn, isLogged, disposes } = method;
  if (!isLogged && !disposes) return '';
  const marker = context.annotations.on(member).Debuggable;
  const callsSuper =
    node.superClass !== null &&
    someNode(
      fn,
      (it) => it.type === 'MemberExpression' && it.object.type === 'Super' && keyName(it) === keyName(member),
    );
  // Where `super()` is nested in other code, the frame starts before there is a `this`.
  const self =
    name === 'constructor' && node.superClass !== null && !hasTopLevelSuper(method) ? 'void 0' : 'this';
  const data = { owner, disposes, callsSuper, auto: auto && marker === undefined };
  const site = trace(
    fn,
    { name, at: member.key, marker, data, start: ['enterMethod', self], silent: !isLogged },
    context,
  );
  const options = context.codeOptions(marker);
  return site === undefined || options === undefined
    ? ''
    : `${context.helper('configure')}(${site}, ${options});`;
}

function hasTopLevelSuper({ fn }: Pick<Method, 'fn'>): boolean {
  const statement = preamble(fn);
  return statement !== undefined && !isDirective(statement);
}

/** Applies `@Redact`, which holds for a class that is not annotated too. `holder` may carry the class's markers. */
export function redactClass(node: Class, holder: Node | undefined, context: Context): void {
  const isWhole = context.annotations.on(node).Redact ?? context.annotations.on(holder).Redact;
  const members = membersOf(node);
  const secrets = members.flatMap((member) => markedNames(member, context));
  if (!isWhole && secrets.length === 0) return;
  const others = members
    .filter((member) => member.type !== 'MethodDefinition' && !('static' in member && member.static))
    .flatMap((member) => fieldName(member) ?? [])
    .filter((name) => name[0] !== '#' && !secrets.includes(name));
  const args = isWhole ? 'this' : `this, ${JSON.stringify(secrets)}, ${JSON.stringify(others)}`;
  context.edits.insert(node.body.start + 1, ` static { ${context.helper('redactClass')}(${args}); }`);
}

/** A member that runs `built` once the fields are set, for a class with no constructor. */
function lastInitializer(node: Class, built: string, { db, annotations }: Context): string {
  // A base may return one object twice, which cannot get a `#` field twice. But to a decorator that injects
  // dependencies, a constructor says that the base's parameters no longer apply.
  const isDecorated = node.decorators.some((decorator) => !annotations.decorators.has(decorator));
  return node.superClass === null || isDecorated
    ? `#${db}Built = ${built};`
    : `constructor(...${db}Args) { super(...${db}Args); ${built}; }`;
}

export function instrumentClass(
  node: Class,
  marker: Marker | undefined,
  auto: boolean,
  context: Context,
): TrackedClass {
  const { edits, tree } = context;
  const name = inferName(node, context) ?? moduleName(context);
  const model = modelClass(node, marker, auto, context);
  warn(node, name, auto ? undefined : marker, model, context);

  const exposures = exposuresOf(node);
  const describe = (isStatic: boolean): object[] =>
    model.fields
      .filter((field) => field.isStatic === isStatic)
      .map((field) => ({
        name: field.name,
        at: tree.locate(isMember(field.node) ? field.node.key.start : field.node.start),
        inferred: field.inferred || undefined,
        exposedAs: exposures.get(field.name),
      }));
  const data = {
    fields: describe(false),
    statics: describe(true),
    ignored: model.ignored,
    focused: model.isFocused ? model.fields.map((field) => field.name) : undefined,
    hasMarkedField:
      auto &&
      context.isAuto &&
      model.fields.some((field) => context.annotations.on(field.node).Debuggable !== undefined),
    actions: [
      ...model.methods.filter((method) => method.disposes).map((method) => method.name),
      ...sharedDisposalFields(node, context),
    ],
    auto,
  };
  const site = context.site(name, node.id ?? node, data, marker);

  let setup = `${context.helper('defineClass')}(${argumentList('this', site, context.codeOptions(marker))});`;
  for (const method of model.methods) setup += instrumentMethod(method, name, node, auto, context);
  for (const field of model.fields) {
    instrumentField(field, site, context);
    const options = context.annotations.on(field.node).Debuggable?.options;
    if (options)
      setup += `${context.helper('configureField')}(${site}, ${JSON.stringify(field.name)}, ${options.text});`;
  }

  const built = `${context.helper('endConstruction')}(this, ${site})`;
  let last = data.statics.length > 0 ? `; static { ${built}; }` : '';
  const fn = model.constructorFn;
  if (fn === undefined) last += `; ${lastInitializer(node, built, context)}`;
  else {
    const plan = context.body(fn);
    plan.constructs = site;
    if (node.superClass === null || hasTopLevelSuper({ fn }))
      plan.prologue.push(`${context.helper('startConstruction')}(this, ${site});`);
  }
  edits.wrap(
    { start: node.body.start + 1, end: node.body.end - 1 },
    ` static { ${setup} }`,
    last,
    Layer.body,
  );
  context.regions.add(node);
  return { site, model };
}
