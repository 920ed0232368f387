import {
  parseSync,
  rawTransferSupported,
  visitorKeys,
  type Comment,
  type Node,
  type ParseResult,
  type Program,
} from 'oxc-parser';
import { countUpTo, SourceText } from './source-text.js';

export type NodeOfType<Type extends Node['type'], Candidate = Node> = Candidate extends { type: infer Own }
  ? Type extends Own
    ? Candidate
    : never
  : never;

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where and why the parser gave up on a file. */
export interface SyntaxFault extends Span {
  readonly problem: string;
}

type Children = Record<string, Node | (Node | null)[] | null | undefined>;
export type Language = 'jsx' | 'ts' | 'tsx';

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

/** Where a node is in its tree. Places are linked parents first, so a walk needs no stack. */
interface Place {
  readonly node: Node;
  readonly parent: Node | undefined;
  /** The first place that is not below this one. */
  readonly after: Place | undefined;
  /** Its first child's place, or else `after`. */
  next: Place | undefined;
}

type Placed = Node & { place: Place };

export function parentOf(node: Node): Node | undefined {
  return (node as Placed).place.parent;
}

export function siblingAfter(node: Node): Node | undefined {
  const { parent, after } = (node as Placed).place;
  return after?.parent === parent ? after?.node : undefined;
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
  const first = (root as Placed).place;
  for (let place: Place | undefined = first; place !== first.after && place !== undefined;)
    place = visit(place.node) === false ? place.after : place.next;
}

/** Gives each node its place, and lists them by type. The `b` of `a.b` is a mere name, and is left out. */
function placeNodes(program: Program): Map<string, Node[]> {
  const byType = new Map<string, Node[]>();
  const ahead = (node: Node | null | undefined, parent: Node, after: Place | undefined): Place | undefined =>
    node ? { node, parent, after, next: undefined } : after;
  // No recursion, since generated code can nest deeper than that reaches.
  let place: Place | undefined = { node: program, parent: undefined, after: undefined, next: undefined };
  for (; place !== undefined; place = place.next) {
    const { node }: Place = place;
    const { type } = node;
    const keys = CHILD_KEYS.get(type) ?? [];
    (node as Placed).place = place;
    const nodes = byType.get(type);
    if (nodes === undefined) byType.set(type, [node]);
    else nodes.push(node);
    let next: Place | undefined = place.after;
    if (type === 'MemberExpression' && !node.computed) next = ahead(node.object, node, next);
    else
      for (let key = keys.length - 1; key >= 0; key--) {
        const value = (node as unknown as Children)[keys[key]!];
        if (!Array.isArray(value)) next = ahead(value, node, next);
        else for (let item = value.length - 1; item >= 0; item--) next = ahead(value[item], node, next);
      }
    place.next = next;
  }
  return byType;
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
export class Tree extends SourceText {
  readonly program: Program;
  readonly comments: readonly Comment[];
  readonly isCommonJs: boolean;
  readonly #byType: ReadonlyMap<string, Node[]>;
  #commentStarts: number[] | undefined;

  private constructor(code: string, program: Program, comments: readonly Comment[]) {
    super(code);
    this.program = program;
    this.comments = comments;
    this.isCommonJs =
      program.sourceType !== 'module' && /\brequire\(|\bmodule\.exports\b|\bexports\./.test(code);
    this.#byType = placeNodes(program);
  }

  /** Returns undefined for code with any syntax error. */
  static parse(code: string, lang: Language): Tree | undefined {
    const result = parse(code, lang);
    return result.errors.length > 0 ? undefined : new Tree(code, result.program, result.comments);
  }

  /**
   * Returns a tree despite the errors that the parser can read past. Other compilers accept many of those,
   * such as `f(a?: number = 1)`, and they report the rest themselves.
   */
  static recover(code: string, lang: Language): Tree | SyntaxFault {
    const { errors, program, comments } = parse(code, lang);
    // The parser leaves the program empty when it gives up, and its last error is the one that made it.
    const fatal = program.body.length === 0 ? errors.at(-1) : undefined;
    if (fatal === undefined) return new Tree(code, program, comments);
    const { start = 0, end = 0 } = fatal.labels[0] ?? {};
    return { start, end, problem: fatal.message };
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

  commentsIn({ start, end }: Span): Comment[] {
    const starts = (this.#commentStarts ??= this.comments.map((comment) => comment.start));
    return this.comments.slice(countUpTo(starts, start - 1), countUpTo(starts, end - 1));
  }
}

/** Whether a module id asks for a file's text, address or worker, and not for the file's own code. */
export function isAssetRequest(id: string): boolean {
  return /[?&](?:raw|url|worker|sharedworker)(?:&|$)/.test(id);
}

/** The language of a module id, or undefined if it is not a script. */
export function languageOf(id: string): Language | undefined {
  const [path = '', query = ''] = id.split('?');
  if (isAssetRequest(id) || /\.d\.[cm]?ts$/.test(path)) return undefined;
  // A single-file component's script block is named like `App.vue?vue&type=script&lang.ts`.
  const extension = (/\.[cm]?([jt]sx?)$/.exec(path) ?? /lang\.([jt]sx?)$/.exec(query))?.[1];
  return extension === 'js' ? 'jsx' : (extension as Language | undefined);
}
