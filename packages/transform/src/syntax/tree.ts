import { parseSync, visitorKeys, type Comment, type Node, type Program } from 'oxc-parser';

export type NodeOfType<Type extends Node['type'], Candidate = Node> = Candidate extends { type: infer Own }
  ? Type extends Own
    ? Candidate
    : never
  : never;

export interface Span {
  readonly start: number;
  readonly end: number;
}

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

export function parentOf(node: Node): Node | undefined {
  return (node as { parent?: Node | null }).parent ?? undefined;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const key of CHILD_KEYS.get(node.type) ?? []) {
    const value = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    if (!Array.isArray(value)) {
      if (value) children.push(value);
    } else for (const item of value) if (item) children.push(item);
  }
  return children;
}

/** Calls `visit` on a node and all below it, parents first. Returning false skips a node's children. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  // A stack, since generated code can nest deeper than recursion reaches.
  const stack = [root];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (visit(node) === false) continue;
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--) {
      const child = children[index]!;
      (child as { parent?: Node }).parent = node;
      stack.push(child);
    }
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
    walk(program, (node) => {
      const list = this.#byType.get(node.type);
      if (list === undefined) this.#byType.set(node.type, [node]);
      else list.push(node);
    });
  }

  /** Undefined for a file with a syntax error, which the bundler will report. */
  static parse(code: string, lang: Language): Tree | undefined {
    const result = parseSync(`file.${lang}`, code, { lang, sourceType: 'unambiguous', preserveParens: true });
    return result.errors.length > 0 ? undefined : new Tree(code, result.program, result.comments);
  }

  /** All nodes of these types: type by type, each in source order. */
  all<Type extends Node['type']>(...types: Type[]): NodeOfType<Type>[] {
    return types.flatMap((type) => this.#byType.get(type) ?? []) as NodeOfType<Type>[];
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
    const starts = (this.#lineStarts ??= [
      0,
      ...Array.from(this.code.matchAll(/\n/g), (match) => match.index + 1),
    ]);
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
