import type { Node } from 'oxc-parser';
import type { Annotations, Marker } from '../annotations/model.js';
import type { LoggerReference } from '../default-logger.js';
import type { Reporter } from '../diagnostics.js';
import type { FileInfo } from '../files.js';
import type { TransformOptions } from '../options.js';
import { isBuildTimeCall } from '../syntax/build-time.js';
import type { Edits } from '../syntax/edits.js';
import { keyName, unwrap, type AnyFunction } from '../syntax/nodes.js';
import { parentOf, type Tree } from '../syntax/tree.js';
import { StableIds } from './stable-ids.js';

export interface Input {
  readonly tree: Tree;
  readonly annotations: Annotations;
  readonly edits: Edits;
  readonly reporter: Reporter;
  readonly file: FileInfo;
  readonly options: TransformOptions;
  readonly logger: LoggerReference | undefined;
  readonly diagramNames: ReadonlySet<string>;
}

/** What is to be added to a function's body. Several constructs may ask; `emitBodies` writes it once. */
export interface BodyPlan {
  /** Statements to run first. */
  readonly prologue: string[];
  /** The expression that starts its frame, if it needs one. */
  frame?: string;
  /** React Compiler must be able to compile it, so its frame gets no `try` statement. */
  isUnguarded?: boolean;
  /** Its calls have a site. Otherwise a frame only carries the cause along. */
  isTraced?: boolean;
  /** The statement that destructures an arrow's arguments, once the frame has started. */
  unpack?: string;
  /** In place of a frame: the arguments of the helper that runs the whole body as a closure. */
  closure?: string;
  /** For a constructor: its class's site, to be told when construction ends. */
  constructs?: string;
}

/** The state of one file's instrumentation, shared by the constructs. */
export class Context implements Input {
  declare readonly tree: Tree;
  declare readonly annotations: Annotations;
  declare readonly edits: Edits;
  declare readonly reporter: Reporter;
  declare readonly file: FileInfo;
  declare readonly options: TransformOptions;
  declare readonly logger: LoggerReference | undefined;
  declare readonly diagramNames: ReadonlySet<string>;

  /** The runtime's namespace. No text in the file contains it, and every generated name starts with it. */
  readonly db: string;
  /** The table of sites, each as source text. */
  readonly sites: string[] = [];
  readonly bodies = new Map<AnyFunction, BodyPlan>();
  /** The annotated nodes. Within them, causes are carried across `await` and into continuations. */
  readonly regions = new Set<Node>();
  /** The adapters that the file loads, by the names that it imports them under. */
  readonly imports = new Map<string, string>();
  /** Statements for the start and the end of the file. */
  readonly header: string[] = [];
  readonly footer: string[] = [];
  /** Names that `@Redact` marks anywhere in the file. */
  readonly secretNames = new Set<string>();
  /** Focus and Ignore markers that some target has taken into account. */
  readonly heeded = new Set<Marker>();
  /** The `#` names in the file that are methods or accessors, and so may run code when they are read. */
  readonly privateMethods: ReadonlySet<string | undefined>;
  /** The index of each site that goes by a name, since its index would change with other parts of the file. */
  readonly namedSites = new Map<string, number>();
  readonly #stableIds: StableIds;
  usesRuntime = false;
  usesReact = false;

  constructor(input: Input) {
    Object.assign(this, input);
    let db = '_db';
    for (let suffix = 1; input.tree.code.includes(db); suffix++) db = `_db${suffix}`;
    this.db = db;
    this.#stableIds = new StableIds(input.tree);
    const methods = input.tree.all('MethodDefinition');
    this.privateMethods = new Set(methods.filter(({ key }) => key.type === 'PrivateIdentifier').map(keyName));
  }

  /** The variable that holds the running function's frame. */
  get frame(): string {
    return `${this.db}Frame`;
  }

  /**
   * A function that every instrumented file declares. A logged function names it first of all, so if that function
   * is run from its text, in a worker say, this name is what the ReferenceError shows.
   */
  get presence(): string {
    return `${this.db}_Debuggable_logs_this_function_so_mark_it_IgnoreDebuggable_to_run_it_from_its_text`;
  }

  /** Whether everything in the file counts as annotated. */
  get tracesAll(): boolean {
    return this.file.treatment === 'trace' || this.annotations.on(this.tree.program).Debuggable !== undefined;
  }

  /** Whether what has no marker is recorded only as far as it explains a change. */
  get isAuto(): boolean {
    return this.file.isAuto && this.annotations.on(this.tree.program).Debuggable === undefined;
  }

  helper(name: string): string {
    this.usesRuntime = true;
    return `${this.db}.${name}`;
  }

  reactHelper(name: string): string {
    this.usesRuntime = this.usesReact = true;
    return `${this.db}React.${name}`;
  }

  /** Adds a site to the table, and returns the expression for it. Literal options of `marker` go with it. */
  site(name: string, at: Node, data: Readonly<Record<string, unknown>> = {}, marker?: Marker): string {
    const fields: Record<string, unknown> = { name, at: this.tree.locate(at.start) };
    for (const key in data) {
      const value = data[key];
      // An empty `focused` says something: that nothing is.
      const isEmpty = Array.isArray(value) && value.length === 0 && key !== 'focused';
      if (value !== undefined && value !== false && !isEmpty) fields[key] = value;
    }
    const json = JSON.stringify(fields);
    const options = marker?.options?.isLiteral ? `,"options":${marker.options.text}` : '';
    this.usesRuntime = true;
    const index = this.sites.push(`${json.slice(0, -1)}${options}}`) - 1;
    let id = this.#stableIds.of(at);
    if (id === undefined) return `${this.db}Site(${index})`;
    while (this.namedSites.has(id)) id += '_';
    this.namedSites.set(id, index);
    return `${this.db}NamedSite("${id}")`;
  }

  /** A generated name for something that belongs to one node. */
  nameFor(role: string, node: Node): string {
    return `${this.db}${role}${this.#stableIds.of(node) ?? `${node.start}_${node.end}`}`;
  }

  /** A marker's options if they are code, which must be evaluated where the marker stood. */
  codeOptions(marker: Marker | undefined): string | undefined {
    return marker?.options?.isLiteral === false ? marker.options.text : undefined;
  }

  body(fn: AnyFunction): BodyPlan {
    const plan = this.bodies.get(fn) ?? { prologue: [] };
    this.bodies.set(fn, plan);
    return plan;
  }

  /** An expression without its parentheses, casts and `debuggable(…)`. */
  valueOf(expression: Node): Node {
    const node = unwrap(expression);
    return node.type === 'CallExpression' && this.annotations.calls.has(node)
      ? this.valueOf(node.arguments[0]!)
      : node;
  }

  /** Whether only a marker of its own gets something in this node instrumented. */
  leavesOut(node: Node): boolean {
    return this.annotations.on(node).IgnoreDebuggable !== undefined || isBuildTimeCall(node);
  }

  /** Whether a node is in annotated code, and not in a part of it that is left out. */
  isCovered(node: Node): boolean {
    for (let ancestor: Node | undefined = node; ancestor !== undefined; ancestor = parentOf(ancestor)) {
      if (this.leavesOut(ancestor)) return false;
      if (this.regions.has(ancestor)) return true;
    }
    return this.tracesAll;
  }
}

/** Joins arguments, leaving out the absent ones at the end. */
export function argumentList(...args: (string | false | undefined)[]): string {
  while (args.length > 0 && !args.at(-1)) args.pop();
  return args.map((arg) => arg || 'void 0').join(', ');
}
