import type { Adapter } from '../../adapters/adapter.js';
import { peekOwn } from '../../base/peek.js';
import { definesAll } from '../../capture/class-members.js';
import { decimalText } from '../../capture/number-text.js';

/** `c`, `e` and `s` are the documented digits, exponent and sign. */
function textOf(value: object): string {
  const [digits, exponent, sign] = ['c', 'e', 's'].map((key) => peekOwn(value, key)) as [
    number[],
    number,
    number,
  ];
  return decimalText(sign < 0, digits.join(''), exponent);
}

/** big.js 6 and later. */
export const big: Adapter = {
  viewOf: (prototypes) =>
    definesAll(prototypes, 'prec', 'cmp', 'times', 'sqrt', 'toExponential')
      ? { read: (value) => `Big(${textOf(value)})` }
      : undefined,
};
