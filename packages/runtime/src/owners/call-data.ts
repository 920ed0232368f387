/** A sub-expression of a call's arguments. Positions count in the call's one-line source. */
interface PartData {
  readonly start: number;
  readonly end: number;
  /** Where its value is drawn. */
  readonly offset: number;
  /** The index of the argument that it is in. */
  readonly arg: number;
  /** The names that its value is made from or stored under, for redaction. */
  readonly names: readonly string[];
  /** The keys of the object literals that it is in, under which capture may hide it anyway. A mark if it is only tested. */
  readonly under?: readonly string[];
  /** It is a variable. */
  readonly leaf?: true;
}

export interface CallData {
  readonly source: string;
  readonly parts: readonly PartData[];
  /** Literals, which are secrets too where they go into a secret parameter or key. */
  readonly literals: readonly Omit<PartData, 'offset' | 'under' | 'leaf'>[];
  /** Every argument is a literal. */
  readonly constant?: true;
  /** The index of the first spread argument, from where on positions are not known. */
  readonly spreadFrom?: number;
}
