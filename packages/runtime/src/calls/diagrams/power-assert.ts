import { drawDiagram } from './draw.js';
import type { Recording } from './recording.js';

function withDrawing(message: unknown, drawing: string): unknown {
  if (message === undefined) return drawing;
  if (typeof message === 'string') return `${message}\n${drawing}`;
  if (typeof message !== 'function') return message;
  return (...args: unknown[]) => withDrawing(message(...args), drawing);
}

/** The arguments of an assertion, with the drawing added to the message if the condition is falsy. */
export function explainAssertion(recording: Recording, ...args: unknown[]): unknown[] {
  if (args[0]) return args;
  const last = Math.max(1, args.length - 1);
  args[last] = withDrawing(args[last], drawDiagram(recording.finish().diagram));
  return args;
}
