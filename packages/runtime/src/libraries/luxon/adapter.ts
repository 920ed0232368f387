import type { Adapter, View } from '../../adapters/adapter.js';
import { isObject, peekOwn } from '../../base/peek.js';
import { definesAll } from '../../capture/class-members.js';
import { isoText } from '../../capture/time-text.js';

// Luxon's own formatting would call a custom zone's methods and fill its locale caches, so the fields are read.

function dateTimeText(dateTime: object): string {
  const zone = peekOwn(peekOwn(dateTime, '_zone') as object, 'zoneName');
  const text = isoText(peekOwn(dateTime, 'ts') as number, peekOwn(dateTime, 'o') as number);
  return typeof zone === 'string' ? `${text}[${zone}]` : text;
}

function durationText(duration: object): string {
  const units = Object.entries(peekOwn(duration, 'values') as Record<string, number>);
  return (
    units.map(([unit, amount]) => `${amount} ${amount === 1 ? unit.slice(0, -1) : unit}`).join(', ') || '0'
  );
}

function intervalText(interval: object): string {
  return ['s', 'e'].map((end) => dateTimeText(peekOwn(interval, end) as object)).join(' – ');
}

function view(name: string, textOf: (value: object) => string): View {
  return {
    read(value) {
      const invalid = peekOwn(value, 'invalid');
      return `${name}(${isObject(invalid) ? `Invalid: ${String(peekOwn(invalid, 'reason'))}` : textOf(value)})`;
    },
  };
}

export const luxon: Adapter = {
  viewOf(prototypes) {
    if (!definesAll(prototypes, 'invalidExplanation', 'toISO')) return undefined;
    if (definesAll(prototypes, 'setZone')) return view('DateTime', dateTimeText);
    if (definesAll(prototypes, 'shiftTo')) return view('Duration', durationText);
    return definesAll(prototypes, 'splitBy') ? view('Interval', intervalText) : undefined;
  },
};
