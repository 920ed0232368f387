/** How a source tells the log what happens. Calling it logs the source's new value. */
export interface SourceEmitter {
  (value: unknown): void;
  /** Logs the new state of a store: one entry for each top-level key that changed, and for `mutated`. */
  keys(state: unknown, mutated?: string): void;
  /** Logs something that happened, and is not a lasting value. */
  event(value: unknown): void;
  error(error: unknown): void;
  complete(): void;
  /** Logs a call, and runs `action` as its body. Returns or throws what `action` does. */
  call<T>(name: string, args: readonly unknown[], action: () => T): T;
  /** The app has subscribed, which shows that a disposed owner is in use again. */
  subscribed(): void;
}

/** Teaches the log one sort of state container. */
export interface SourceDefinition<T = unknown> {
  /** Whether a value is of this sort. It gets objects and functions only. Go by shape, not `instanceof`. */
  test(value: unknown): boolean;
  /** Starts watching, and may emit the initial value at once. Returns the function that stops it. */
  observe(value: T, emit: SourceEmitter): (() => void) | void;
  /** Sets the state, for edits and time travel. A source that emits `keys` gets the whole state. */
  write?(value: T, next: unknown): void;
  /** The state to show when the container turns up inside another logged value. */
  unwrap?(value: T): unknown;
  /** Its state can change in place unheard, so it is read through `unwrap` after marked code may have done so. */
  readonly mutable?: boolean;
  /** Stops saving to storage while the app is rewound. Returns the function that starts it again. */
  pauseSaving?(value: T): (() => void) | void;
}

/** What the built-in sources get beyond the public emitter. */
export interface InternalEmitter extends SourceEmitter {
  /** Like `keys`, for a state that is heard of late. What runs now need not be its cause. */
  missed(state: unknown): void;
  /** Like `keys`, for keys that have had their value all along and can only now be read. They have no cause. */
  initialKeys(state: unknown): void;
  /** Whether a function under this key of a store needs a wrapper to be logged, and may be given one. */
  wraps(key: string): boolean;
  /** Logs a call of a function that the transform has not seen, and runs it. */
  invoke(name: string, action: (...args: never[]) => unknown, self: unknown, args: unknown[]): unknown;
}
