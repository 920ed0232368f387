import MagicString from 'magic-string';
import type { Span } from './tree.js';

/** Which of two wraps around the very same span is the outer one. Within a layer, the earlier one is. */
export const Layer = { body: 0, statement: 1, flow: 2, result: 3, diagram: 4, effect: 5 } as const;
type Layer = (typeof Layer)[keyof typeof Layer];

interface Insertion {
  readonly position: number;
  readonly text: string;
  /** At one position: what closes, then what stands alone, then what opens. */
  readonly side: -1 | 0 | 1;
  /** The length of the wrapped span. A longer one is further out. */
  readonly size: number;
  readonly layer: number;
  readonly order: number;
}

function compare(a: Insertion, b: Insertion): number {
  if (a.position !== b.position) return a.position - b.position;
  const outerFirst = b.size - a.size || a.layer - b.layer || a.order - b.order;
  return a.side - b.side || (a.side < 0 ? -outerFirst : outerFirst);
}

/** Collects small edits in any order, and applies them so that wraps nest as their spans do. */
export class Edits {
  readonly #code: string;
  readonly #insertions: Insertion[] = [];
  readonly #replacements: (Span & { readonly text: string })[] = [];

  constructor(code: string) {
    this.#code = code;
  }

  get isEmpty(): boolean {
    return this.#insertions.length === 0 && this.#replacements.length === 0;
  }

  wrap({ start, end }: Span, open: string, close: string, layer: Layer = Layer.effect): void {
    if (start === end) return this.insert(start, open + close);
    if (open) this.#add(start, open, 1, end - start, layer);
    if (close) this.#add(end, close, -1, end - start, layer);
  }

  insert(position: number, text: string): void {
    this.#add(position, text, 0, 0, 0);
  }

  #add(position: number, text: string, side: Insertion['side'], size: number, layer: number): void {
    this.#insertions.push({ position, text, side, size, layer, order: this.#insertions.length });
  }

  /** Replacements must not overlap. */
  replace({ start, end }: Span, text: string): void {
    if (end > start) this.#replacements.push({ start, end, text });
  }

  apply(): MagicString {
    const output = new MagicString(this.#code);
    // In source order: magic-string finds a position by walking from the last one.
    for (const { start, end, text } of this.#replacements.sort((a, b) => a.start - b.start)) {
      if (text) output.update(start, end, text);
      else output.remove(start, end);
    }
    for (const { position, text, side } of this.#insertions.sort(compare)) {
      // `return"x"` must not become `return_db.returned(…)`.
      const spaced = /[\w$]/.test(this.#code.charAt(position - 1)) && /^[\w$]/.test(text) ? ` ${text}` : text;
      if (side > 0) output.appendRight(position, spaced);
      else output.appendLeft(position, spaced);
    }
    return output;
  }
}
