import type { InternalEmitter, SourceDefinition } from './source-definition.js';

/** One sort of container that a library has, such as a subject, a store or a signal. */
export interface ContainerDefinition<T = unknown> extends SourceDefinition<T> {
  /** `value` is what lies behind any proxy, so that no trap runs. `outer` is the value as the app holds it. */
  test(value: unknown, outer?: object): boolean;
  observe(value: T, emit: InternalEmitter): (() => void) | void;
  /** It has keys of its own, so a variable that holds it becomes an owner with one source for each key. */
  readonly isStore?: boolean;
  /** It holds no state, so it is tracked only where a marker asks for it. */
  readonly needsMarker?: boolean;
  /** Its events are the successive values of something derived, so the latest is shown as its state. */
  readonly isDerived?: boolean;
  /** An array can be of this sort. Most definitions are never shown one, since arrays are so common. */
  readonly mayBeArray?: boolean;
  /** The app may mutate the value of a key and then set that same object, along with other changes. */
  readonly maySetMutated?: boolean;
  /** Whether `write` can set this key of the store. Without this member, it can set them all. */
  canWrite?(key: string): boolean;
  /** Whether the library knows a key to hold a password, whatever its name. It is asked when the key first appears. */
  holdsPassword?(value: T, key: string): boolean;
  /** Reports a change that the container has made and not yet announced. It runs ahead of each of its actions. */
  catchUp?(value: T): void;
}

/** What lies behind a library's proxy or collection. Reading it is not noticed by that library. */
export interface Contents {
  /** A plain object, array, Map or Set, or an instance. */
  readonly data: object;
  /** Takes a value of `data`, which is a Map, out of the box that the library keeps it in. */
  readonly unbox?: (item: unknown) => unknown;
  /** The object that time travel should put back, if `data` is only a copy of it. */
  readonly original?: object;
}

/** What a collection holds. `keys` and `values` may stop short of `size`. */
export type Listing = {
  readonly name: string;
  readonly size: number;
  readonly values: readonly unknown[];
} & (
  | { readonly type: 'array' | 'set' }
  | { readonly type: 'map'; readonly keys: readonly unknown[] }
  | { readonly type: 'object'; readonly keys: readonly string[] }
);

/**
 * Shows the instances of one class as their users know them, where their own keys are only plumbing. Time travel
 * puts such an instance back itself, and never a copy of it.
 */
export interface View {
  /** One line of text, or a listing of up to `limit` items. It may throw for an object that is not a real instance. */
  read(value: object, limit: number): string | Listing;
  /** An instance may hold much that is not shown, such as a body, so the log must not keep it alive. */
  readonly isHeavy?: boolean;
}

/** A field that a library assigns at times of its own, so that an assignment is not yet a change. */
export interface ManagedField {
  readonly name: string;
  /** Set by the runtime. The adapter calls it with the field's value whenever that has taken effect. */
  changed: ((value: unknown) => void) | undefined;
  /** Asks the library to give the field exactly this value, which it may do later. */
  write(value: unknown): void;
}

/** A part of the page that loses something when it is unmounted: a component with state, or a filled-in field. */
export interface PagePart {
  readonly name: string;
  /** A sequence that is no earlier than the change which put it into the page. */
  readonly since: number;
  /** All its state is tracked, and it can be recognised when it mounts again. */
  readonly comesBack: boolean;
  /** The owners that track it. */
  readonly owners: readonly object[];
}

/** What a UI library knows of the page, so that time travel can say beforehand what it may unmount. */
export interface Page {
  /** Runs as the runtime loads. */
  watch(): void;
  parts(): PagePart[];
}

/**
 * All that the runtime knows of one library. Each folder of `libraries/` exports one. No member may run the
 * app's code, subscribe where the library would notice, or import the library.
 */
export interface Adapter {
  /** Recognises, watches and writes the library's containers. The first whose `test` passes is used. */
  readonly containers?: readonly ContainerDefinition[];
  /** Shows a proxy or collection of the library as the data that it stands for. */
  contentsOf?(value: object, isPlain: boolean): Contents | undefined;
  /** Whether the library may have made proxies before the runtime was loaded. Only `contentsOf` can tell those. */
  mayHaveOlderProxies?(): boolean;
  /** Shows in one line an object whose keys are only the library's plumbing. */
  describe?(value: object, isPlain: boolean): string | undefined;
  /** The view for objects with these prototypes, nearest first. It is asked once for each class. */
  viewOf?(prototypes: readonly object[]): View | undefined;
  /** For a value of the library that a marker cannot follow, what to do about it. It goes on from "… is". */
  adviceFor?(value: object): string | undefined;
  /** Runs `read` so that the library's running reaction comes to depend on nothing that it reads. */
  untracked?<T>(read: () => T): T;
  /** Runs `write` as one change, if any of `targets` is the library's, and otherwise just runs it. */
  asOneWrite?(targets: readonly object[], write: () => void): void;
  readonly page?: Page;
  /** By sort, what to do with a value that generated code hands over as a store is made. Each returns the value to use. */
  readonly handOvers?: Readonly<Record<string, (value: unknown) => unknown>>;
  /** Takes over one field of an annotated instance. It is asked once for each instance, as construction ends. */
  manage?(instance: object): ManagedField | undefined;
}
