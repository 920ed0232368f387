import type { Adapter } from '../../adapters/adapter.js';
import { peekOwn } from '../../base/peek.js';
import { definesAll } from '../../capture/class-members.js';
import { decimalText, joinDigits } from '../../capture/number-text.js';

/** `d`, `e` and `s` are the documented digits, exponent and sign. NaN and the infinities have no digits. */
function textOf(value: object): string {
  const [digits, exponent, sign] = ['d', 'e', 's'].map((key) => peekOwn(value, key)) as [
    unknown,
    number,
    number,
  ];
  return Array.isArray(digits)
    ? decimalText(sign < 0, joinDigits(digits, 7), exponent)
    : String(sign * Infinity);
}

/** decimal.js. Its light edition counts the exponent differently, and has no `toNearest`. */
export const decimal: Adapter = {
  viewOf: (prototypes) =>
    definesAll(prototypes, 'toDecimalPlaces', 'toSignificantDigits', 'toNearest')
      ? { read: (value) => `Decimal(${textOf(value)})` }
      : undefined,
};
