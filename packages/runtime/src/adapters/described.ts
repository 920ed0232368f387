/** Text that is logged as it is, and not as a string: the name of a key, or a container that has only its sort to show. */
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
