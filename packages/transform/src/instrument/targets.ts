import type { Class, Node, VariableDeclarator } from 'oxc-parser';
import type { Marker } from '../annotations/model.js';
import { makesLibraryState } from '../libraries/client-state/makers.js';
import { importOf } from '../syntax/imports.js';
import {
  boundNames,
  calleeName,
  closest,
  FUNCTION_TYPES,
  functionOf,
  isClass,
  isFunction,
  isStatementList,
  keyName,
  runnerOf,
  type AnyFunction,
} from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { parentOf } from '../syntax/tree.js';
import { instrumentClass, redactClass, type TrackedClass } from './class.js';
import { isMade } from './class-fields.js';
import { membersOf } from './class-model.js';
import { isComponent, takesHooks } from './components.js';
import type { Context } from './context.js';
import { instrumentFunction } from './function.js';
import { moduleData } from './module-data.js';
import { holderOf, inferName } from './names.js';
import { ComponentScope, stateHookOf } from './react.js';
import { instrumentValue, instrumentVariable, type TrackedVariables } from './variable.js';

/** The function that a target is, names or wraps: `memo(() => …)` and `useCallback(() => …)` are theirs. */
function functionIn(target: Node, context: Context): AnyFunction | undefined {
  const expression =
    target.type === 'VariableDeclarator' ? target.init : target.type === 'Property' ? target.value : target;
  const node = expression && context.valueOf(expression);
  if (isFunction(node)) return node;
  if (node?.type === 'Identifier') {
    const declaration = declarationOf(node.name, node);
    return declaration?.type === 'FunctionDeclaration' ? declaration : undefined;
  }
  const inner =
    node?.type === 'CallExpression' && node.arguments[0] ? functionIn(node.arguments[0], context) : undefined;
  return inner &&
    node?.type === 'CallExpression' &&
    (calleeName(node) === 'useCallback' || isComponent(inner, context))
    ? inner
    : undefined;
}

function isZustandCall(node: Node): boolean {
  if (node.type !== 'CallExpression' || node.arguments.length === 0) return false;
  const callee = node.callee.type === 'CallExpression' ? node.callee.callee : node.callee;
  const { source = '', name = '' } = importOf(callee) ?? {};
  return /^zustand(?:\/|$)/.test(source) && /^(?:default|create(?:Store|WithEqualityFn)?)$/.test(name);
}

/** A store calls a selector at each change and each commit, and a hook runs at each render even if it calls no other. */
function runsWithRenders(fn: AnyFunction, context: Context): boolean {
  const name = inferName(fn, context) ?? '';
  const isSelector =
    /^select[A-Z]|Selector$/.test(name) &&
    /^(?:s|state|store)$/.test(boundNames(fn.params[0] ?? null)[0] ?? '');
  return isSelector || /^use[A-Z]/.test(name);
}

/** Finds what is annotated in a file, by a marker or by tracing all of it, and hands each to its construct. */
export class Targets {
  readonly classes = new Map<Class, TrackedClass>();
  readonly variables: TrackedVariables = new Map();
  /** The tracker of each annotated object literal, for writes through its `this`. */
  readonly objects = new Map<Node, string>();
  readonly #context: Context;
  readonly #components = new Map<AnyFunction, ComponentScope>();
  /** What a marker of its own has settled, so that tracing all leaves it alone. */
  readonly #claimed = new Set<Node | undefined>();

  constructor(context: Context) {
    this.#context = context;
    const marked = [...context.annotations.targets].flatMap(([node, marks]) =>
      marks.Debuggable ? [{ node, marker: marks.Debuggable }] : [],
    );
    // Owners go first, so that a function in one is traced as its member.
    const isOwner = ({ node }: { node: Node }): boolean => functionIn(node, context) === undefined;
    for (const node of context.tree.all('ClassDeclaration', 'ClassExpression')) this.#class(node);
    for (const { node, marker } of marked.filter(isOwner)) this.#value(node, marker);
    if (context.isAuto) this.#traceModuleData();
    if (context.tracesAll) this.#traceValues();
    for (const { node, marker } of marked.filter((it) => !isOwner(it)))
      this.#function(functionIn(node, context)!, marker, false);
    if (context.tracesAll) this.#traceFunctions();
    for (const component of this.#components.values()) component.finish();
  }

  get #fileMarker(): Marker | undefined {
    return this.#context.annotations.on(this.#context.tree.program).Debuggable;
  }

  #isTraced(node: Node): boolean {
    const isIgnored = (it: Node): boolean => this.#context.leavesOut(it);
    return (
      this.#context.tracesAll && !this.#claimed.has(node) && !isIgnored(node) && !closest(node, isIgnored)
    );
  }

  #component(fn: AnyFunction): ComponentScope {
    const component = this.#components.get(fn) ?? new ComponentScope(fn, this.#context);
    this.#components.set(fn, component);
    return component;
  }

  #class(node: Class): void {
    const context = this.#context;
    if (node.declare) return;
    const holder = holderOf(node, context);
    const declarator = holder?.type === 'VariableDeclarator' ? holder : undefined;
    const marker = context.annotations.on(node).Debuggable ?? context.annotations.on(declarator).Debuggable;
    this.#claimed.add(declarator);
    redactClass(node, declarator, context);
    const auto = marker === undefined && this.#isTraced(node);
    if (marker || auto || membersOf(node).some((member) => context.annotations.on(member).Debuggable)) {
      this.classes.set(node, instrumentClass(node, auto ? this.#fileMarker : marker, auto, context));
    }
  }

  #value(node: Node, marker: Marker): void {
    const context = this.#context;
    const isClassPart =
      isClass(node) || parentOf(node)?.type === 'ClassBody' || node.type === 'TSParameterProperty';
    if (isClassPart || node.type === 'Program' || this.#claimed.has(node)) return;
    this.#claimed
      .add(node)
      .add(node.type === 'VariableDeclarator' && node.init ? context.valueOf(node.init) : undefined);
    const fn = functionOf(node);
    const component =
      fn && (this.#components.has(fn) || takesHooks(fn, context)) ? this.#component(fn) : undefined;
    if (node.type === 'VariableDeclarator') {
      if (component) component.trackLocal(node, marker);
      else this.#variable(node, marker, false);
    } else if (component && node.type === 'CallExpression' && stateHookOf(node))
      component.trackState(node, marker);
    else {
      const tracker = instrumentValue(node, marker, false, context);
      if (tracker !== undefined) this.objects.set(node, tracker);
    }
  }

  #variable(node: VariableDeclarator, marker: Marker | undefined, auto: boolean): void {
    const tracked = instrumentVariable(node, marker, auto, this.#context);
    if (auto) return;
    this.variables.set(node, tracked);
    const [only] = tracked.values();
    if (only && node.init) this.objects.set(this.#context.valueOf(node.init), only.tracker);
  }

  #function(fn: AnyFunction, marker: Marker | undefined, auto: boolean): void {
    const context = this.#context;
    this.#claimed.add(fn);
    if (!isComponent(fn, context)) return instrumentFunction(fn, marker, auto, context);
    if (!takesHooks(fn, context)) return auto ? undefined : instrumentFunction(fn, marker, auto, context);
    const component = this.#component(fn);
    component.trackAll(marker, auto);
    if (marker && !auto && component.isEmpty && !makesLibraryState(fn))
      context.reporter.report('nothing-to-track', marker.span, component.name);
  }

  #traceModuleData(): void {
    for (const node of moduleData(this.#context)) {
      if (!this.#isTraced(node)) continue;
      this.#claimed.add(node);
      this.variables.set(node, instrumentVariable(node, undefined, true, this.#context, true));
    }
  }

  /** Module-level values, which the runtime keeps if they are stores or subjects, and Zustand stores anywhere. */
  #traceValues(): void {
    const context = this.#context;
    for (const node of context.tree.all('VariableDeclarator')) {
      const value = node.init && context.valueOf(node.init);
      const holder = parentOf(parentOf(node)!);
      if (
        !value ||
        node.id.type !== 'Identifier' ||
        !(isStatementList(holder) || holder?.type === 'ExportNamedDeclaration')
      )
        continue;
      const isCandidate = runnerOf(node) === undefined ? isMade(value, context) : isZustandCall(value);
      // Fast Refresh knows a component by the very call that makes it, such as `memo(…)` or `lazy(…)`.
      const isPlumbing =
        value.type === 'CallExpression' &&
        (calleeName(value) === 'require' ||
          context.leavesOut(value) ||
          importOf(value.callee)?.source === 'react');
      if (
        !isCandidate ||
        isPlumbing ||
        functionIn(node, context) ||
        !this.#isTraced(node) ||
        this.#claimed.has(value)
      )
        continue;
      this.#claimed.add(value);
      this.#variable(node, this.#fileMarker, true);
    }
    for (const call of context.tree.all('CallExpression')) {
      const holder = isZustandCall(call) ? holderOf(call, context, true) : undefined;
      if (holder === undefined || !this.#isTraced(call)) continue;
      // A wrapped store has its variable's name, and one in a field has the field's.
      const isNamed =
        holder.type === 'VariableDeclarator'
          ? this.#claimed.has(holder.init ? context.valueOf(holder.init) : undefined)
          : holder.type === 'PropertyDefinition';
      if (!isNamed) instrumentValue(call, this.#fileMarker, true, context);
    }
  }

  #traceFunctions(): void {
    const context = this.#context;
    for (const fn of context.tree.all(...FUNCTION_TYPES)) {
      const holder = holderOf(fn, context);
      const isNamed =
        fn.type === 'FunctionDeclaration' ||
        holder?.type === 'VariableDeclarator' ||
        holder?.type === 'ExportDefaultDeclaration' ||
        (fn.id !== null && keyName(holder ?? fn) === undefined);
      const wrapper = holderOf(fn, context, true);
      const isCallback =
        holder?.type === 'CallExpression' &&
        calleeName(holder) === 'useCallback' &&
        wrapper?.type === 'VariableDeclarator';
      const isKey =
        context.isAuto &&
        holder?.type === 'Property' &&
        holder.kind === 'init' &&
        keyName(holder) !== undefined;
      if (!(isNamed || isKey || isCallback || isComponent(fn, context)) || !this.#isTraced(fn)) continue;
      if (!isComponent(fn, context) && runsWithRenders(fn, context)) continue;
      this.#function(fn, this.#fileMarker, true);
    }
  }
}
