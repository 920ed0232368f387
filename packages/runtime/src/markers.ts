import type { DebuggableOptions } from './owners/options.js';

/** A decorator for a class or member, with or without `experimentalDecorators`. */
export interface Marker {
  (value: unknown, context: DecoratorContext): void;
  (target: object, key: string | symbol, descriptor?: PropertyDescriptor): void;
  (target: abstract new (...args: never) => unknown): void;
  // A class with a private constructor matches no construct signature.
  (target: CallableFunction | NewableFunction): void;
}

/** It must come first: a standard field decorator gets `undefined`, which would pass for missing options. */
type FieldMarker = (value: undefined, context: ClassFieldDecoratorContext) => void;

let warned = false;

/** The plugin erases every marker, so one that runs means that the plugin is missing. */
function warnOnce(): void {
  if (warned) return;
  warned = true;
  console.warn(
    '[Debuggable] A marker ran untransformed, so nothing is logged. Add the plugin to your bundler: ' +
      "in vite.config.ts, `import debuggable from 'debuggable/vite'` and `plugins: [debuggable()]`.",
  );
}

/** Logs the state changes and calls of a class, or of one member. */
export const Debuggable = ((...args: unknown[]): Marker | undefined => {
  warnOnce();
  return args.length <= 1 && typeof args[0] !== 'function' ? warnOnce : undefined;
}) as FieldMarker & ((options?: DebuggableOptions) => Marker) & Marker;

/** Leaves a member, or a whole class, out of the log. */
export const IgnoreDebuggable: Marker = warnOnce;

/** Logs only the members of the class that carry this marker. */
export const FocusDebuggable: Marker = warnOnce;

/** Logs a field, or every instance of a class, as `[redacted]`. */
export const Redact: Marker = warnOnce;

/** Logs the changes of a variable, store or object, or the calls of a function. Returns `value`. */
export function debuggable<T>(value: T, options?: DebuggableOptions): T;
export function debuggable<T>(value: T): T {
  warnOnce();
  return value;
}
