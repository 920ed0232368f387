import type { Adapter } from '../../adapters/adapter.js';
import { peekOwn } from '../../base/peek.js';
import { definesAll } from '../../capture/class-members.js';
import { isoText } from '../../capture/time-text.js';

/** With a fixed offset, `_d` is moved by that offset, so that its UTC fields show the value's clock. */
function textOf(value: object): string {
  const date = peekOwn(value, '_d') as Date;
  if (Number.isNaN(date.getTime()) || peekOwn(value, '_isValid') === false) return 'Invalid';
  if (!peekOwn(value, '_isUTC')) return isoText(date.getTime(), -date.getTimezoneOffset());
  const offset = (peekOwn(value, '_offset') as number | undefined) ?? 0;
  return isoText(date.getTime() - offset * 60_000, offset);
}

export const moment: Adapter = {
  viewOf: (prototypes) =>
    definesAll(prototypes, 'creationData', 'parsingFlags', 'utcOffset')
      ? { read: (value) => `Moment(${textOf(value)})` }
      : undefined,
};
