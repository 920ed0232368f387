import { once } from 'node:events';
import type { Line, Style } from './answer.js';
import { plainText, spelledOut } from './plain-text.js';

const CODES: Readonly<Record<Style, number>> = { bold: 1, dim: 2, red: 31, yellow: 33, cyan: 36 };

function coloured(line: Line): string {
  return line
    .map(({ text, style }) =>
      style && text ? `\x1b[${CODES[style]}m${spelledOut(text)}\x1b[0m` : spelledOut(text),
    )
    .join('');
}

/** Resolves once the stream has room again, so that a slow reader does not make the output pile up in memory. */
export async function print(
  lines: readonly Line[],
  stream: NodeJS.WriteStream = process.stdout,
): Promise<void> {
  const hasColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  const text = lines.map((line) => `${hasColour ? coloured(line) : plainText(line)}\n`).join('');
  if (text !== '' && !stream.write(text)) await once(stream, 'drain');
}

export function printJson(values: readonly unknown[]): Promise<void> {
  return print(values.map((value) => [{ text: JSON.stringify(value) }]));
}

export function warn(messages: readonly string[]): Promise<void> {
  return print(
    messages.map((text) => [{ text, style: 'yellow' }]),
    process.stderr,
  );
}

/** A reader such as `head` closes the pipe when it has had enough. That is no fault, and the exit code stands. */
export function endQuietlyOnClosedPipe(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || error.code === 'ECONNRESET' || error.code === 'EOF') process.exit();
    process.stderr.write(`debuggable: Cannot write the output. ${error.message}\n`);
    process.exit(2);
  });
}
