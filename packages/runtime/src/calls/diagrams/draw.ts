import { LIMITS } from '../../base/limits.js';
import { oneLine } from '../../base/one-line.js';
import { formatLiteral } from '../../capture/format.js';
import type { Diagram } from '../../log/entry.js';

function put(row: string, offset: number, text: string): string {
  return row.padEnd(offset).slice(0, offset) + text + row.slice(offset + text.length);
}

/** The source, with each value hanging under its sub-expression on the first row where it fits. */
export function drawDiagram({ source, parts }: Diagram): string {
  const rows = [''];
  for (const { offset, value } of parts.toSorted((a, b) => b.offset - a.offset)) {
    const full = oneLine(formatLiteral(value, LIMITS.diagramValueLength));
    const text =
      full.length > LIMITS.diagramValueLength ? `${full.slice(0, LIMITS.diagramValueLength - 1)}…` : full;
    const fits = (row: string): boolean => row.slice(offset, offset + text.length + 1).trim() === '';
    let depth = 1;
    while (depth < rows.length && !fits(rows[depth]!)) depth++;
    for (let above = 0; above < depth; above++) rows[above] = put(rows[above]!, offset, '|');
    rows[depth] = put(rows[depth] ?? '', offset, text);
  }
  return parts.length === 0 ? source : [source, ...rows].join('\n');
}
