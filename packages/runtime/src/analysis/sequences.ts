/** The first of `length` rising sequences that is at least `sequence`, or `length` if there is none. */
export function indexOfSequence(length: number, sequence: number, at: (index: number) => number): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (at(middle) < sequence) low = middle + 1;
    else high = middle;
  }
  return low;
}
