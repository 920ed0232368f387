import { oneLine } from 'debuggable/internal/inspect';
import type { Line } from './answer.js';

/** Spells out whatever a terminal would act on. JSON stays valid, and keeps its meaning. */
export function spelledOut(text: string): string {
  return oneLine(text).replace(/\p{Bidi_Control}/gu, (mark) => {
    return `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

export function plainText(line: Line): string {
  return line.map(({ text }) => spelledOut(text)).join('');
}
