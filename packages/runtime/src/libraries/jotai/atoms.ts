import { hasMethods, isObject, peekOwn } from '../../base/peek.js';
import type { Site } from '../../owners/sites.js';

export type Get = (atom: object) => unknown;
export type Set = (atom: object, ...args: unknown[]) => unknown;

/** An atom is only a description. Each store has its own value for it. */
export interface Atom {
  read(get: Get, options: unknown): unknown;
  write?(get: Get, set: Set, ...args: unknown[]): unknown;
}

export interface Store {
  readonly get: Get;
  readonly set: Set;
}

/** What an atom is logged as. */
export interface Label {
  readonly name: string;
  readonly site: Site;
  readonly secret: boolean;
  /** The component or class that has made it. */
  readonly holder?: string;
  /** A module-level variable holds it, so it lives as long as the program and keeps this name. */
  readonly isConstant: boolean;
  /** Nothing but a marker on a store has it logged. */
  readonly isQuiet?: boolean;
}

/** For a value that Jotai is known to have made. */
export function isAtom(value: unknown): value is Atom {
  return isObject(value) && typeof peekOwn(value, 'read') === 'function';
}

/** The app's own objects may well have the same keys, and must never be taken for Jotai's. So the text of a method decides. */
function hasMethodLike(value: unknown, key: string, pattern: RegExp): boolean {
  const method = isObject(value) ? peekOwn(value, key) : undefined;
  return typeof method === 'function' && pattern.test(Function.prototype.toString.call(method));
}

export function looksLikeAtom(value: unknown): value is Atom {
  return isAtom(value) && hasMethodLike(value, 'toString', /\bdebugLabel\b|^\(\) => key$/);
}

export function looksLikeStore(value: unknown): value is Store {
  return hasMethodLike(value, 'sub', /^\w*\s*\(atom[\d$]*, listener\)/) && hasMethods(value, 'get', 'set');
}

/** Whether the store keeps a value for it. Any other atom is derived, or only an action. */
export function holdsValue(atom: object): boolean {
  return 'init' in atom;
}

/** `tokenAtom` and `tokenFamily(1)` hold a token, though their names do not end in that word. */
export function isSecret({ name, site, secret }: Label): boolean {
  return secret || site.module.redaction.hides(name.replace(/_?(?:atom)?_?(?:family)?(?:\(.*)?$/is, ''));
}
