/** The ring that a developer would write by hand, for the peers to log into. */
export class HandRing {
  readonly items: unknown[] = Array.from({ length: 1000 });
  pushed = 0;

  push(item: unknown): void {
    this.items[this.pushed++ % 1000] = item;
  }
}
