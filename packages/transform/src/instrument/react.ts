import type { CallExpression, Node, VariableDeclarator } from 'oxc-parser';
import type { Marker } from '../annotations/model.js';
import { Layer } from '../syntax/edits.js';
import { importOf } from '../syntax/imports.js';
import { boundNames, calleeName, isPrimitiveLiteral, ownNodes, type AnyFunction } from '../syntax/nodes.js';
import { parentOf, walk } from '../syntax/tree.js';
import { hookCallsOf, mayBeCalled, nameWithin } from './components.js';
import { argumentList, type Context } from './context.js';
import { instrumentEffects } from './effects.js';
import { holderOf, inferName, moduleName } from './names.js';
import { Selection } from './selection.js';

const STATE_HOOKS = ['useState', 'useReducer', 'useActionState', 'useOptimistic'] as const;

export function stateHookOf(node: Node): (typeof STATE_HOOKS)[number] | undefined {
  if (node.type !== 'CallExpression' || !/^(?:Identifier|MemberExpression)$/.test(node.callee.type))
    return undefined;
  const { source, name } = importOf(node.callee) ?? {};
  return source === 'react' ? STATE_HOOKS.find((hook) => hook === name) : undefined;
}

/** The state and annotated locals of one component or hook. */
export class ComponentScope {
  readonly #fn: AnyFunction;
  readonly #context: Context;
  readonly #names = new Set<string>();
  readonly #done = new Set<Node>();
  /** The call of a state hook behind each setter's name. */
  readonly #setters = new Map<string, Node>();
  #marker: Marker | undefined;
  /** The component has no marker of its own. */
  #auto = false;

  constructor(fn: AnyFunction, context: Context) {
    this.#fn = fn;
    this.#context = context;
  }

  get name(): string {
    return inferName(this.#fn, this.#context, true) ?? moduleName(this.#context);
  }

  get isEmpty(): boolean {
    return this.#names.size === 0;
  }

  /** The variable that holds what the current render has seen. */
  get #render(): string {
    return `${this.#context.db}Render`;
  }

  /** Tracks all its state, as far as Focus and Ignore allow. */
  trackAll(marker: Marker | undefined, auto: boolean): void {
    const context = this.#context;
    this.#auto = auto && context.isAuto;
    this.#marker ??= marker;
    const nodes = ownNodes(this.#fn);
    const declarators = nodes.filter((node) => node.type === 'VariableDeclarator');
    const selection = new Selection(context, declarators);
    for (const call of nodes) {
      if (call.type !== 'CallExpression' || stateHookOf(call) === undefined) continue;
      const holder = holderOf(call, context)!;
      if (selection.includes(holder)) this.trackState(call, context.annotations.on(holder).Debuggable);
    }
    for (const declarator of declarators)
      if (context.annotations.on(declarator).FocusDebuggable) this.trackLocal(declarator, undefined);
  }

  trackState(call: CallExpression, marker: Marker | undefined): void {
    if (this.#done.has(call)) return;
    this.#done.add(call);
    const context = this.#context;
    const holder = holderOf(call, context);
    const declarator = holder?.type === 'VariableDeclarator' ? holder : undefined;
    const elements = declarator?.id.type === 'ArrayPattern' ? declarator.id.elements : [declarator?.id];
    const [value, setter] = [0, 1]
      .map((index) => elements[index])
      .map((it) => (it?.type === 'Identifier' ? it.name : undefined));
    const fromSetter = setter?.replace(/^set(.)/, (_, first: string) => first.toLowerCase());
    const site = this.#site(
      value ?? (fromSetter === setter ? undefined : fromSetter) ?? 'state',
      declarator ?? call,
      marker,
    );

    const hook = stateHookOf(call);
    const [reducer] = call.arguments;
    const wrap = (helper: string, ...args: string[]): void =>
      context.edits.wrap(
        call,
        `${context.reactHelper(helper)}(${[this.#render, site, ...args].join(', ')}, `,
        ')',
      );
    if (hook === 'useState') wrap('useNotedState');
    else if (hook === 'useReducer' && reducer !== undefined && reducer.type !== 'SpreadElement') {
      wrap('useNotedReducer', JSON.stringify(setter ?? 'dispatch'));
      context.edits.wrap(reducer, `${context.reactHelper('restorableReducer')}(`, ')');
    } else wrap('useNotedAction', hook === 'useOptimistic' ? '"commit"' : '"change"');
    if (setter !== undefined) this.#setters.set(setter, call);
  }

  trackLocal(declarator: VariableDeclarator, marker: Marker | undefined): void {
    const context = this.#context;
    const value = declarator.init && context.valueOf(declarator.init);
    if (value?.type === 'CallExpression' && stateHookOf(value)) return this.trackState(value, marker);
    const focus = context.annotations.on(declarator).FocusDebuggable;
    const isConstant = (parentOf(declarator) as Node & { kind: string }).kind === 'const';
    if (focus && isConstant && value && isPrimitiveLiteral(value)) {
      context.reporter.report('focus-on-constant', focus.span, context.tree.text(declarator.id));
    }
    for (const name of boundNames(declarator.id)) {
      const args = `${this.#render}, ${this.#site(name, declarator, marker)}`;
      this.#after(
        declarator,
        isConstant
          ? `${context.reactHelper('noteLocal')}(${args}, ${name})`
          : `${context.reactHelper('noteAssignable')}(${args}, () => ${name})`,
      );
    }
  }

  /** Adds the hook that commits what was noted. */
  finish(): void {
    const hasEffects = this.#context.isAuto && instrumentEffects(this.#fn, this.#render, this.#context);
    if (this.isEmpty && !hasEffects) return;
    if (this.#setters.size > 0) this.#declareDependencies();
    const context = this.#context;
    const hasNoHooks = hookCallsOf(this.#fn, context).length === 0 && mayBeCalled(this.#fn, context);
    const site = context.site(this.name, this.#fn, { hasNoHooks }, this.#marker);
    const scope = `${context.reactHelper('useScope')}(${argumentList(site, context.codeOptions(this.#marker), hasNoHooks && nameWithin(this.#fn, context))})`;
    context.body(this.#fn).prologue.push(`const ${this.#render} = ${scope};`);
  }

  #site(wanted: string, at: Node, marker: Marker | undefined): string {
    const context = this.#context;
    let name = wanted;
    for (let count = 2; this.#names.has(name); count++) name = `${wanted}${count}`;
    this.#names.add(name);
    const site = context.site(
      name,
      at,
      { secret: context.annotations.on(at).Redact !== undefined, auto: this.#auto && marker === undefined },
      marker,
    );
    const options = context.codeOptions(marker);
    return options === undefined ? site : `${context.helper('configure')}(${site}, ${options})`;
  }

  #after(declarator: VariableDeclarator, statement: string): void {
    this.#context.edits.wrap(parentOf(declarator)!, '', `;${statement};`, Layer.flow);
  }

  /**
   * React Compiler cannot see that the stand-in for a setter is as stable as React's own, and would give up on a
   * component whose `useCallback` leaves it out. Listing a stable value changes nothing else.
   */
  #declareDependencies(): void {
    for (const call of ownNodes(this.#fn)) {
      if (call.type !== 'CallExpression' || !/^use(?:Callback|Memo)$/.test(calleeName(call) ?? '')) continue;
      const [callback, list] = call.arguments;
      if (list?.type !== 'ArrayExpression') continue;
      const missing = new Set<string>();
      walk(callback!, (node) => {
        if (node.type === 'Identifier' && (this.#setters.get(node.name)?.end ?? Infinity) <= call.start)
          missing.add(node.name);
      });
      for (const item of list.elements) if (item?.type === 'Identifier') missing.delete(item.name);
      for (const setter of missing) this.#context.edits.insert(list.start + 1, `${setter}, `);
    }
  }
}
