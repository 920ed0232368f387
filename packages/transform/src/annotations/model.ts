import type { CallExpression, Node } from 'oxc-parser';
import type { Span } from '../syntax/tree.js';

export const MARKER_NAMES = ['Debuggable', 'IgnoreDebuggable', 'FocusDebuggable', 'Redact'] as const;
export type MarkerName = (typeof MARKER_NAMES)[number];

export interface MarkerOptions {
  /** The options as source text. */
  readonly text: string;
  /** They can be evaluated anywhere, at any time. */
  readonly isLiteral: boolean;
  /** False only where it is sure that the option is off. */
  readonly diagram: boolean;
  readonly isSingleton: boolean;
}

export interface Marker {
  readonly name: MarkerName;
  readonly span: Span;
  readonly options?: MarkerOptions;
  /** For `debuggable(…)`, that call. */
  readonly call?: CallExpression;
}

export type Marks = Partial<Record<MarkerName, Marker>>;

const NO_MARKS: Marks = {};

/** What a file's markers say, whichever way they are spelled. */
export class Annotations {
  /**
   * By target: a class, member, function, declarator, object key or parameter; the program for a file
   * marker; or the expression in `debuggable(…)` or after `export default`.
   */
  readonly targets = new Map<Node, Marks>();
  /** The code to erase. */
  readonly decorators = new Set<Node>();
  readonly calls = new Set<CallExpression>();
  readonly comments: Span[] = [];

  on(node: Node | undefined): Readonly<Marks> {
    return (node && this.targets.get(node)) ?? NO_MARKS;
  }

  add(node: Node, marker: Marker): void {
    this.targets.set(node, { ...this.on(node), [marker.name]: marker });
  }
}
