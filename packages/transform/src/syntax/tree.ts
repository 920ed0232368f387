import {
  parseSync,
  rawTransferSupported,
  visitorKeys,
  type Comment,
  type Node,
  type ParseResult,
  type Program,
} from 'oxc-parser';

export type NodeOfType<Type extends Node['type'], Candidate = Node> = Candidate extends { type: infer Own }
  ? Type extends Own
    ? Candidate
    : never
  : never;

export interface Span {
  readonly start: number;
  readonly end: number;
}

type Children = Record<string, Node | (Node | null)[] | null | undefined>;
type Language = 'jsx' | 'ts' | 'tsx';

/** Types hold no code, so the walk stays out of them. */
const TYPE_KEYS = new Set([
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'returnType',
  'superTypeArguments',
  'implements',
]);
const CHILD_KEYS = new Map(
  Object.entries(visitorKeys).map(([type, keys]) => [
    type,
    type === 'TSInterfaceDeclaration' || type === 'TSTypeAliasDeclaration'
      ? []
      : keys.filter((key) => !TYPE_KEYS.has(key)),
  ]),
);

/** Where a node is in its tree. Its descendants are the nodes after `index` in `order`, up to `end`. */
interface Place {
  readonly parent: Node | undefined;
  readonly order: readonly Node[];
  index: number;
  end: number;
}

type Placed = Node & { place: Place };

export function parentOf(node: Node): Node | undefined {
  return (node as Placed).place.parent;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const key of CHILD_KEYS.get(node.type) ?? []) {
    const value = (node as unknown as Children)[key];
    if (!Array.isArray(value)) {
      if (value) children.push(value);
    } else for (const item of value) if (item) children.push(item);
  }
  return children;
}

/** Calls `visit` on a node and all below it, parents first. Returning false skips a node's children. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const { order, index: first, end } = (root as Placed).place;
  for (let index = first; index < end;) {
    const node = order[index] as Placed;
    index = visit(node) === false ? node.place.end : index + 1;
  }
}

/** Gives each node its place, and returns them all, parents first. */
function placeNodes(program: Program): Node[] {
  const order: Placed[] = [];
  // A stack, since generated code can nest deeper than recursion reaches.
  const stack: Placed[] = [];
  const push = (node: Node | null | undefined, parent: Node | undefined): void => {
    if (!node) return;
    (node as Placed).place = { parent, order, index: 0, end: 0 };
    stack.push(node as Placed);
  };
  push(program, undefined);
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    node.place.index = order.length;
    node.place.end = order.push(node);
    const keys = CHILD_KEYS.get(node.type) ?? [];
    for (let key = keys.length - 1; key >= 0; key--) {
      const value = (node as unknown as Children)[keys[key]!];
      if (!Array.isArray(value)) push(value, node);
      else for (let item = value.length - 1; item >= 0; item--) push(value[item], node);
    }
  }
  for (let index = order.length - 1; index > 0; index--) {
    const { parent, end } = order[index]!.place;
    const { place } = parent as Placed;
    if (place.end < end) place.end = end;
  }
  return order;
}

function lineStartsOf(code: string): number[] {
  const starts = [0];
  for (let end = code.indexOf('\n'); end >= 0; end = code.indexOf('\n', end + 1)) starts.push(end + 1);
  return starts;
}

/** Raw transfer is several times faster than JSON, but reserves more address space than some systems grant. */
function parse(code: string, lang: Language): ParseResult {
  const options = { lang, sourceType: 'unambiguous', preserveParens: true } as const;
  try {
    return parseSync(`file.${lang}`, code, { ...options, rawTransfer: rawTransferSupported() });
  } catch {
    return parseSync(`file.${lang}`, code, options);
  }
}

/** A parsed file. Every node knows its parent, and nodes can be listed by type. */
export class Tree {
  readonly code: string;
  readonly program: Program;
  readonly comments: readonly Comment[];
  readonly isCommonJs: boolean;
  readonly #byType = new Map<string, Node[]>();
  #lineStarts: number[] | undefined;

  private constructor(code: string, program: Program, comments: readonly Comment[]) {
    this.code = code;
    this.program = program;
    this.comments = comments;
    this.isCommonJs =
      program.sourceType !== 'module' && /\brequire\(|\bmodule\.exports\b|\bexports\./.test(code);
    for (const node of placeNodes(program)) {
      const list = this.#byType.get(node.type);
      if (list === undefined) this.#byType.set(node.type, [node]);
      else list.push(node);
    }
  }

  /** Undefined for a file with a syntax error, which the bundler will report. */
  static parse(code: string, lang: Language): Tree | undefined {
    const result = parse(code, lang);
    return result.errors.length > 0 ? undefined : new Tree(code, result.program, result.comments);
  }

  /** All nodes of these types: type by type, each in source order. */
  all<Type extends Node['type']>(...types: Type[]): NodeOfType<Type>[] {
    return ([] as Node[]).concat(...types.map((type) => this.#byType.get(type) ?? [])) as NodeOfType<Type>[];
  }

  text({ start, end }: Span): string {
    return this.code.slice(start, end);
  }

  /** The position of the first token at or after `position`. */
  nextToken(position: number): number {
    const trivia = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
    trivia.lastIndex = position;
    trivia.test(this.code);
    return trivia.lastIndex;
  }

  /** Line and column, both from 1. */
  locate(position: number): [line: number, column: number] {
    const starts = (this.#lineStarts ??= lineStartsOf(this.code));
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= position) low = middle;
      else high = middle - 1;
    }
    return [low + 1, position - starts[low]! + 1];
  }
}

/** The language of a module id, or undefined if it is not a script. */
export function languageOf(id: string): Language | undefined {
  const [path = '', query = ''] = id.split('?');
  if (/(?:^|&)(?:raw|url|worker|sharedworker)(?:&|$)/.test(query) || /\.d\.[cm]?ts$/.test(path))
    return undefined;
  // A single-file component's script block is named like `App.vue?vue&type=script&lang.ts`.
  const extension = (/\.[cm]?([jt]sx?)$/.exec(path) ?? /lang\.([jt]sx?)$/.exec(query))?.[1];
  return extension === 'js' ? 'jsx' : (extension as Language | undefined);
}
