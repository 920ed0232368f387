import type { Adapter } from '../../adapters/adapter.js';
import { peekOwn } from '../../base/peek.js';
import { definesAll } from '../../capture/class-members.js';
import { isoText } from '../../capture/time-text.js';

/** `$d` is a Date that shows the value's clock: in UTC if `$u` is set, and otherwise in the local zone. */
function textOf(value: object): string {
  const date = peekOwn(value, '$d') as Date;
  if (Number.isNaN(date.getTime())) return 'Invalid';
  const shownAt = peekOwn(value, '$u') ? 0 : -date.getTimezoneOffset();
  const offset = (peekOwn(value, '$offset') as number | undefined) ?? shownAt;
  return isoText(date.getTime() + (shownAt - offset) * 60_000, offset);
}

export const dayjs: Adapter = {
  viewOf: (prototypes) =>
    definesAll(prototypes, '$utils', '$locale', 'startOf')
      ? { read: (value) => `Dayjs(${textOf(value)})` }
      : undefined,
};
