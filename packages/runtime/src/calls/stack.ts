import { LIMITS } from '../base/limits.js';

/** The frames above the function that called `helper`, one a line, as the engine gives them. */
export function callerStack(helper: (...args: never[]) => unknown, skip: number): string {
  const holder: { stack?: string } = {};
  const limit = Error.stackTraceLimit;
  // Reflect.set, because a hardened realm freezes Error.
  Reflect.set(Error, 'stackTraceLimit', LIMITS.stackFrames + skip);
  try {
    if (Error.captureStackTrace) Error.captureStackTrace(holder, helper);
    else holder.stack = new Error().stack;
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
  const frames = String(holder.stack)
    .split('\n')
    .filter((line) => /^\s*at |@/.test(line));
  return frames
    .slice(skip)
    .map((frame) => frame.trim())
    .filter((frame) => !isOwnFrame(frame))
    .join('\n');
}

/** The package's files, as Node or a bundler names them. */
function isOwnFrame(frame: string): boolean {
  return /[\\/]dist[\\/]runtime[\\/](?:base|log|loggers|owners|calls|state|libraries)[\\/]|[\\/]deps[\\/]debuggable/.test(
    frame,
  );
}
