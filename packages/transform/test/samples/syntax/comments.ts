/**
 * Mentions do not count: see @Debuggable in the manual, or write to me@Debuggable.
 * ```ts
 * @Debuggable
 * ```
 */
class Mentioned {
  value = 0;
}

/**
 * A cart.
 * @Debuggable({
 *   name: 'Basket (main)',
 *   isSingleton: true,
 * })
 * @see elsewhere
 */
// another comment in between
export class Cart {
  value = 0;
  /** The noisy one. @IgnoreDebuggable */
  noisy = 0;
}

const text = '/** @Debuggable */';

export default (effect) => {
  new Mentioned().value++;
  const cart = new Cart();
  cart.value++, cart.noisy++;
  effect(text);
};

/* log
1 Basket (main) value: 1
*/
