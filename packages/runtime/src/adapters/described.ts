/** What a definition's `unwrap` returns for a container that has nothing to show but its sort. */
export class Described {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** A computed inside another value. What it has cached may be stale, and reading it would run it. */
export function describeComputed(): Described {
  return new Described('Computed {…}');
}
