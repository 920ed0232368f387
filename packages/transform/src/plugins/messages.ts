import type { Diagnostic } from '../diagnostics.js';

export interface Log {
  readonly message: string;
  readonly id: string;
  readonly frame: string;
  readonly loc: { readonly file: string; readonly line: number; readonly column: number };
}

function headline({ message, fix, code }: Diagnostic): string {
  return `${message} ${fix} (${code})`;
}

/** For Vite and Rollup, which show the place and the frame by themselves. */
export function toLog(diagnostic: Diagnostic, id: string): Log {
  const { line, column, frame } = diagnostic;
  return { message: headline(diagnostic), id, frame, loc: { file: id, line, column } };
}

/** For a channel that shows text alone. */
export function toText(diagnostic: Diagnostic): string {
  const { file, line, column, frame } = diagnostic;
  return `[debuggable] ${file}:${line}:${column}: ${headline(diagnostic)}\n${frame}`;
}

/** webpack and Turbopack print an error's stack, which would only show this package. */
export function toError(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}
