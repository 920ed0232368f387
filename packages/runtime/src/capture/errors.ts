import { realDescriptor } from '../base/globals.js';
import { findDescriptor } from '../base/peek.js';
import type { Keys } from './shapes.js';

type Formatter = (error: object, frames: readonly object[]) => unknown;

const engine = Error as unknown as { prepareStackTrace?: Formatter };

function formatStack(error: object, frames: readonly object[]): string {
  return [Error.prototype.toString.call(error), ...frames].join('\n    at ');
}

/**
 * V8 writes an error's stack when it is first read, with the message of that moment, and keeps the text. A read of
 * ours would so fix a message that the app is about to change. V8 keeps nothing if the formatter throws, so for
 * this one read the formatter throws its text.
 */
function readStack(error: object): PropertyDescriptor | undefined {
  const installed = realDescriptor(engine, 'prepareStackTrace');
  if (!(installed?.writable ?? (installed === undefined && Object.isExtensible(engine))))
    return readMember(error, 'stack');
  const format = typeof installed?.value === 'function' ? (installed.value as Formatter) : formatStack;
  const formatted: PropertyDescriptor = {};
  engine.prepareStackTrace = (subject, frames) => {
    formatted.value = format.call(engine, subject, frames);
    throw formatted;
  };
  try {
    return readMember(error, 'stack');
  } catch (thrown) {
    if (thrown !== formatted) throw thrown;
    return formatted;
  } finally {
    if (installed === undefined) delete engine.prepareStackTrace;
    else engine.prepareStackTrace = installed.value as Formatter;
  }
}

/** One member of an error. If only a getter of the app knows it, this is that getter's descriptor. */
export function errorMember(error: object, key: string): PropertyDescriptor | undefined {
  if (key !== 'stack') return readMember(error, key);
  // Formatting a stack reads these two.
  return ['name', 'message'].map((it) => readMember(error, it)).find((it) => it?.get) ?? readStack(error);
}

/** `stack` and DOMException's members are the platform's accessors, which are safe to run. */
function readMember(error: object, key: string): PropertyDescriptor | undefined {
  const descriptor = findDescriptor(error, key);
  const getter = descriptor?.get;
  if (getter === undefined) return descriptor;
  const isPlatform =
    Function.prototype.toString.call(getter).includes('[native code]') ||
    (typeof DOMException === 'function' && getter === findDescriptor(DOMException.prototype, key)?.get);
  return isPlatform ? { value: getter.call(error) } : descriptor;
}

/** An error's keys: those that every error has first, though they are not enumerable. */
export function errorKeys(error: object, enumerable: Keys): Keys {
  const extras = ['stack', 'cause', 'errors'].filter((key) => key in error);
  return [...new Set(['name', 'message', ...extras, ...enumerable])];
}
