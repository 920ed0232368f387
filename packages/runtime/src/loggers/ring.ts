/** The last `capacity` items, with O(1) append. */
export class Ring<T> {
  readonly capacity: number;
  /** How many items newer ones have pushed out since the last `clear`. */
  dropped = 0;
  #items: T[] = [];
  /** Where the oldest item is, once the ring is full. */
  #head = 0;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  push(item: T): void {
    if (this.#items.length < this.capacity) {
      this.#items.push(item);
      return;
    }
    this.#items[this.#head] = item;
    if (++this.#head === this.capacity) this.#head = 0;
    this.dropped++;
  }

  /** A copy, oldest first. */
  toArray(): T[] {
    return this.#items.slice(this.#head).concat(this.#items.slice(0, this.#head));
  }

  clear(): void {
    this.#items = [];
    this.#head = 0;
    this.dropped = 0;
  }
}
