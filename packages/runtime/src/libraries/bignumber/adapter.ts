import type { Adapter } from '../../adapters/adapter.js';
import { peekOwn } from '../../base/peek.js';
import { definesAll } from '../../capture/class-members.js';
import { decimalText, joinDigits } from '../../capture/number-text.js';

/** `c`, `e` and `s` are the documented digits, exponent and sign. The infinities have only a sign, and NaN has none. */
function textOf(value: object): string {
  const [digits, exponent, sign] = ['c', 'e', 's'].map((key) => peekOwn(value, key)) as [
    unknown,
    number,
    number | null,
  ];
  if (Array.isArray(digits)) return decimalText(sign === -1, joinDigits(digits, 14), exponent);
  return String((sign ?? NaN) * Infinity);
}

/** bignumber.js. */
export const bignumber: Adapter = {
  viewOf: (prototypes) =>
    definesAll(prototypes, '_isBigNumber', 'shiftedBy')
      ? { read: (value) => `BigNumber(${textOf(value)})` }
      : undefined,
};
