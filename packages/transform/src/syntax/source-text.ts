function lineStartsOf(code: string): number[] {
  const starts = [0];
  for (let end = code.indexOf('\n'); end >= 0; end = code.indexOf('\n', end + 1)) starts.push(end + 1);
  return starts;
}

/** How many of some rising numbers are at most `limit`. */
export function countUpTo(numbers: readonly number[], limit: number): number {
  let low = 0;
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >> 1;
    if (numbers[middle]! <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A file's text, in which places can be named whether or not it parses. */
export class SourceText {
  readonly code: string;
  #lineStarts: number[] | undefined;

  constructor(code: string) {
    this.code = code;
  }

  /** The line and column of a position, both counted from 1. */
  locate(position: number): [line: number, column: number] {
    const starts = (this.#lineStarts ??= lineStartsOf(this.code));
    const line = countUpTo(starts, position);
    return [line, position - starts[line - 1]! + 1];
  }
}
