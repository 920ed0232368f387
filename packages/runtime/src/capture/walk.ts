import { LIMITS } from '../base/limits.js';
import { circular } from './sharing.js';
import { CUT, snapshotOf, type ListNode, type Snapshot } from './snapshot.js';

/** Where one capture is in its value, and how many nodes it may still copy. */
export class Walk {
  readonly ancestors: object[] = [];
  budget: number = LIMITS.nodes;
  /** Rises with each cut, so a composite learns of cuts below it by comparing before and after. */
  cuts = 0;
  /** The index of the item that is being copied, in the nearest list. */
  position = 0;

  /** The reference to a value that the walk is already inside, as read from `below` levels further down. */
  circular(value: object, below = 0): Snapshot | undefined {
    const { ancestors } = this;
    for (let index = ancestors.length - 1; index >= 0; index--)
      if (ancestors[index] === value) return circular(ancestors.length + below - index);
    return undefined;
  }

  list(
    type: ListNode['type'],
    size: number,
    className: string | undefined,
    prototype: object | undefined,
    item: (index: number) => Snapshot,
    mayFit = true,
  ): Snapshot {
    const cutsBefore = this.cuts;
    const values = this.items(size, item, mayFit);
    return snapshotOf({ type, className, prototype, values, size, cut: this.cuts > cutsBefore });
  }

  /** As many of a collection's items as the budget allows. */
  items(size: number, item: (index: number) => Snapshot, mayFit = true): Snapshot[] {
    const floor = mayFit && size <= this.budget ? 0 : this.floor();
    // `push` would copy the array as it grows, and leave spare room in it.
    const values = Array<Snapshot>(Math.max(0, Math.min(size, this.budget - floor)));
    let count = 0;
    for (; count < size && this.budget > floor; count++) {
      this.budget--;
      this.position = count;
      values[count] = item(count);
    }
    if (count < values.length) values.length = count;
    if (count < size) this.cuts++;
    return values;
  }

  /** The budget at which a collection that cannot fit stops. */
  floor(): number {
    return Math.max(0, this.budget - LIMITS.oversizedNodes);
  }

  cut(): Snapshot {
    this.cuts++;
    return CUT;
  }
}
