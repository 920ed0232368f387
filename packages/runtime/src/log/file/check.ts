// Checks for the fields of a parsed record. `at` is the field's name in the message.
import { FILE_LIMITS } from './format.js';

export type Fields = Readonly<Record<string, unknown>>;

/** What is wrong with a line. The message goes on from "Line 3 ". */
export class LineFault extends Error {}

export function damaged(cause: string): never {
  throw new LineFault(`is damaged: ${cause}.`);
}

export function tooDeep(): never {
  throw new LineFault(`holds a value that is nested deeper than ${FILE_LIMITS.depth} levels.`);
}

export function expected(value: unknown, at: string, what: string): never {
  return damaged(value === undefined ? `${at} is missing` : `${at} must be ${what}`);
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function fields(value: unknown, at: string): Fields {
  return isFields(value) ? value : expected(value, at, 'an object');
}

export function list(value: unknown, at: string): readonly unknown[] {
  return Array.isArray(value) ? value : expected(value, at, 'an array');
}

export function text(value: unknown, at: string): string {
  return typeof value === 'string' ? value : expected(value, at, 'a string');
}

export function flag(value: unknown, at: string): boolean {
  return typeof value === 'boolean' ? value : expected(value, at, 'true or false');
}

export function whole(value: unknown, at: string, least: number, most = Number.MAX_SAFE_INTEGER): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
  const end = most === Number.MAX_SAFE_INTEGER ? '' : ` to ${most}`;
  return expected(value, at, `a whole number from ${least}${end}`);
}

export function milliseconds(value: unknown, at: string): number {
  if (typeof value === 'number' && Math.abs(value) <= FILE_LIMITS.time) return value;
  return expected(value, at, 'a number of milliseconds');
}

export function oneOf<const T extends string>(value: unknown, at: string, choices: readonly T[]): T {
  return choices.includes(value as T) ? (value as T) : expected(value, at, `one of ${choices.join(', ')}`);
}

export function optional<T>(
  value: unknown,
  at: string,
  read: (value: unknown, at: string) => T,
): T | undefined {
  return value === undefined ? undefined : read(value, at);
}
