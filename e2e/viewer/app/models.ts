import { Debuggable } from 'debuggable';
import { BehaviorSubject, Subject } from 'rxjs';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';

interface Item {
  name: string;
  price: number;
  quantity: number;
}

@Debuggable({ isSingleton: true })
export class Cart {
  items: Item[] = [];
  total = 0;
  coupons = new Map<string, Date>();
  readonly added$ = new Subject<string>();

  add(name: string, price: number): void {
    this.items.push({ name, price, quantity: 1 });
    this.recalculate();
    this.added$.next(name);
  }

  setQuantity(index: number, quantity: number): void {
    this.items = this.items.map((item, at) => (at === index ? { ...item, quantity } : item));
    this.recalculate();
  }

  recalculate(): number {
    this.total = this.items.reduce((sum, item) => sum + item.price * item.quantity, 0);
    return this.total;
  }

  applyCoupon(code: string): void {
    this.coupons.set(code, new Date('2030-01-01'));
  }

  @Debuggable({ captureStack: true })
  checkout(): void {
    throw new RangeError('The card was declined');
  }
}

@Debuggable
export class Search {
  readonly query$ = new BehaviorSubject('');
  results: string[] = [];

  async run(query: string, response: Promise<string[]>): Promise<number> {
    this.query$.next(query);
    this.show(await response);
    return this.results.length;
  }

  show(results: string[]): void {
    this.results = results;
  }

  dispose(): void {}
}

@Debuggable({ isSingleton: true })
export class Probe {
  count = 0;
  value: unknown = 'start';
  token = 'first';
}

@Debuggable
export class Ticket {
  seat = 0;

  dispose(): void {}
}

@Debuggable({ isSingleton: true, diagram: true })
export class Rules {
  check(passed: boolean): boolean {
    return passed;
  }
}

export function pay(cart: Cart): void {
  cart.checkout();
}

export function checkAge(rules: Rules, user: { age: number }, min: number): boolean {
  return rules.check(user.age > min);
}

/** @Debuggable */
export const useSettings = create<{ currency: string; setCurrency(currency: string): void }>()(
  persist((set) => ({ currency: 'EUR', setCurrency: (currency) => set({ currency }) }), { name: 'settings' }),
);
