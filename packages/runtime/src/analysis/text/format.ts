import type { Path } from '../../capture/diff.js';
import { formatKey } from '../../capture/format.js';
import type { Location } from '../../log/entry.js';

function pad(value: number, digits = 2): string {
  return String(value).padStart(digits, '0');
}

export function formatTime(time: number): string {
  const date = new Date(time);
  return `${pad(date.getHours())}:${pad(date.getMinutes())}:${pad(date.getSeconds())}.${pad(date.getMilliseconds(), 3)}`;
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 0.1) return '<0.1 ms';
  if (milliseconds < 9.95) return `${milliseconds.toFixed(1)} ms`;
  if (milliseconds < 999.5) return `${Math.round(milliseconds)} ms`;
  if (milliseconds < 60_000) return `${(milliseconds / 1000).toFixed(2)} s`;
  return `${(milliseconds / 60_000).toFixed(1)} min`;
}

const counts = /* @__PURE__ */ new Intl.NumberFormat('en-US');

export function formatCount(count: number): string {
  return counts.format(count);
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** A path as it would follow a name in code: `.user.tags[0]`. */
export function formatPath(path: Path): string {
  return path
    .map((step) => {
      const key = typeof step === 'number' ? String(step) : formatKey(step);
      return typeof step === 'number' || /^["\d]/.test(key) ? `[${key}]` : `.${key}`;
    })
    .join('');
}

export function formatLocation({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
