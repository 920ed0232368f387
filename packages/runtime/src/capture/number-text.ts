/** The number of zeros that a decimal is written out with. Beyond it, an exponent is shorter. */
const MOST_ZEROS = 20;

/** A decimal number as text. `exponent` is the power of ten of its first digit, so `('125', 1)` is `12.5`. */
export function decimalText(isNegative: boolean, allDigits: string, exponent: number): string {
  let length = allDigits.length;
  while (length > 1 && allDigits[length - 1] === '0') length--;
  const digits = allDigits.slice(0, length);
  const sign = isNegative ? '-' : '';
  const withPoint = (after: number): string =>
    after < length ? `${digits.slice(0, after)}.${digits.slice(after)}` : digits.padEnd(after, '0');
  if (exponent < -MOST_ZEROS || exponent > length + MOST_ZEROS)
    return `${sign}${withPoint(1)}e${exponent < 0 ? '' : '+'}${exponent}`;
  return sign + (exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits}` : withPoint(exponent + 1));
}

/** The digits of a number that is kept in groups of `width` digits, the first of which has no leading zeros. */
export function joinDigits(groups: readonly number[], width: number): string {
  return groups.map((group, index) => String(group).padStart(index === 0 ? 0 : width, '0')).join('');
}
