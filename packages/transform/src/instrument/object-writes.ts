import type { MemberExpression, Node } from 'oxc-parser';
import { isBuildTimeCall, mayBeReplaced } from '../syntax/build-time.js';
import { Layer } from '../syntax/edits.js';
import {
  calleeName,
  closest,
  functionOf,
  keyName,
  someNode,
  unwrap,
  wrappable,
  type AnyFunction,
} from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { parentOf } from '../syntax/tree.js';
import { preamble } from './bodies.js';
import { classOfThis } from './class-model.js';
import { isComponent } from './components.js';
import { argumentList, type Context } from './context.js';
import type { Targets } from './targets.js';
import type { Write } from './write-paths.js';

/*
 * Any function of an instrumented file may be handed an object that tracked state holds. So each write to an
 * object tells the runtime which object and key it hit:
 *
 *   shape.position.x = 1;   becomes   afterWrite((object = beforeWrite(shape.position)).x = 1, object, "x");
 */

/** What a write is aimed at. `key` is the expression of a key that only the running program knows. */
interface Aim {
  readonly object: Node;
  readonly name?: string;
  readonly key?: Node;
  readonly method?: string;
}

function aimOf({ node, target, how }: Write): Aim | undefined {
  if (how !== 'call') {
    const inner = unwrap(target);
    const member = inner.type === 'ChainExpression' ? inner.expression : inner;
    if (member.type !== 'MemberExpression' || member.property.type === 'PrivateIdentifier') return undefined;
    return member.computed
      ? { object: member.object, key: member.property }
      : { object: member.object, name: keyName(member) };
  }
  if (node.type !== 'CallExpression' || target.type === 'SpreadElement') return undefined;
  // `Object.assign(target, …)` and its like.
  if ((unwrap(node.callee) as MemberExpression).object !== target) return { object: target };
  const method = calleeName(node)!;
  const [first] = node.arguments;
  if (!/^(?:set|add|delete)$/.test(method)) return { object: target, method };
  const isPlainKey = first !== undefined && !/Spread|Function|Class/.test(unwrap(first).type);
  return isPlainKey ? { object: target, method, key: first } : { object: target, method: 'any' };
}

/** Whether parentheses around an expression would stop an optional chain from short-circuiting. */
function isInsideChain(object: Node): boolean {
  return object.type !== 'ChainExpression' && wrappable(object) !== object;
}

function isRef(object: Node): boolean {
  const declaration = object.type === 'Identifier' ? declarationOf(object.name, object) : undefined;
  const value =
    declaration?.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : undefined;
  return value?.type === 'CallExpression' && calleeName(value) === 'useRef';
}

/** Objects that no tracked value holds, or whose own accessors report the write. */
function isOutOfScope({ object, name, method }: Aim, targets: Targets): boolean {
  const node = unwrap(object);
  if (node.type === 'Super' || node.type === 'MetaProperty' || mayBeReplaced(node) || isRef(node))
    return true;
  if (node.type === 'Identifier') return declarationOf(node.name, node) === undefined;
  const self =
    node.type === 'ThisExpression' && (name ?? method) !== undefined ? classOfThis(node) : undefined;
  return self !== undefined && targets.classes.has(self.node);
}

/** Whether an expression gives the same value again, with no effect. */
function isConstant(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type !== 'Identifier')
    return node.type === 'ThisExpression' || (node.type === 'Literal' && !('regex' in node));
  const declaration = declarationOf(node.name, node);
  return (
    declaration?.type === 'VariableDeclarator' &&
    (parentOf(declaration) as { kind?: string }).kind === 'const'
  );
}

class FunctionWrites {
  readonly #context: Context;
  readonly #prologue: string[];
  readonly #helpers: readonly [before: string, after: string];
  readonly #spans = new Set<Node>();
  #variables = 0;

  constructor(fn: AnyFunction, context: Context) {
    this.#context = context;
    const { prologue, frame, closure } = context.body(fn);
    this.#prologue = prologue;
    const helpers = [context.helper('beforeWrite'), context.helper('afterWrite')] as const;
    this.#helpers = (frame ?? closure) ? helpers : this.#standAlone(helpers);
  }

  /** A function that logs no calls must still run from its text, in a worker say, where the runtime is not there. */
  #standAlone([before, after]: readonly [string, string]): [string, string] {
    const { db, presence } = this.#context;
    const choose = (helper: string): string =>
      `typeof ${presence} === "function" ? ${helper} : (value) => value`;
    this.#prologue.push(`const ${db}Before = ${choose(before)}, ${db}After = ${choose(after)};`);
    return [`${db}Before`, `${db}After`];
  }

  /** Returns code that gives an expression's value again after the write. `helper` is called on it first. */
  #keep(expression: Node, helper = ''): string {
    const { edits, db, tree } = this.#context;
    const [open, close] =
      expression.type === 'SequenceExpression' ? [`${helper}((`, '))'] : [`${helper}(`, ')'];
    if (isConstant(expression)) {
      if (helper) edits.wrap(expression, open, close, Layer.flow);
      return tree.text(unwrap(expression));
    }
    const name = `${db}Kept${this.#variables++}`;
    this.#prologue.push(`let ${name};`);
    edits.wrap(expression, `(${name} = ${open}`, `${close})`, Layer.flow);
    return name;
  }

  add(span: Node, { object, name, key, method }: Aim): void {
    const [before, after] = this.#helpers;
    // In `[a.x, b.y] = pair`, `a.x` has been written, and not yet reported, by the time that `b` is looked at.
    const target = this.#keep(object, this.#spans.has(span) ? '' : before);
    this.#spans.add(span);
    const member = key === undefined ? name !== undefined && JSON.stringify(name) : this.#keep(key);
    this.#context.edits.wrap(
      span,
      `${after}(`,
      `, ${argumentList(target, member, method && JSON.stringify(method))})`,
    );
  }
}

/** Reports each write to an object, in every function of the file that is not left out. */
export function instrumentObjectWrites(writes: readonly Write[], targets: Targets, context: Context): void {
  const functions = new Map<AnyFunction, FunctionWrites>();
  for (const write of writes) {
    const aim = write.node.type.startsWith('For') ? undefined : aimOf(write);
    const fn = aim && functionOf(write.node);
    if (aim === undefined || fn === undefined || write.node.start < (preamble(fn)?.end ?? 0)) continue;
    // A render writes only to what it has just made, and React Compiler must be able to see that.
    if (isOutOfScope(aim, targets) || isInsideChain(aim.object) || isComponent(fn, context)) continue;
    if (someNode(aim.object, (node) => node.type === 'CallExpression' && context.annotations.calls.has(node)))
      continue;
    const span = wrappable(write.node);
    if (
      span === undefined ||
      isBuildTimeCall(write.node) ||
      closest(write.node, (node) => context.leavesOut(node))
    )
      continue;
    if (!functions.has(fn)) functions.set(fn, new FunctionWrites(fn, context));
    functions.get(fn)!.add(span, aim);
  }
}
