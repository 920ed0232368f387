import { classNameOf, hasMethods, isObject, isPlainObject } from '../base/peek.js';
import { notice } from '../base/report.js';
import { classInfo } from '../capture/kinds.js';
import { lineageOf } from '../owners/class-registry.js';
import { ownerOf } from '../owners/owner.js';
import type { Source } from './source.js';

/* A marker that misses changes says so, once, with what to do about it. */

/** An object with one of these methods changes by itself, and tells its own listeners. */
const SIGNS_OF_LIFE = ['subscribe', 'observe', 'watch', 'onChange', 'execute'];

const ADVICE = 'Mark the code that makes it, or teach the log its sort with registerSource.';

function labelOf({ name, place }: Source): string {
  const owner = place.owner.identity.name;
  return owner === name ? name : `${owner}.${name}`;
}

/** For a value that an owner has made, and that no adapter knows. `isMarked` says that the marker is on this very member. */
export function noticeIfUnfollowed(source: Source, value: unknown, isMarked: boolean): void {
  if (!isObject(value) || ownerOf(value) !== undefined || lineageOf(value).length > 0) return;
  const prototype = Object.getPrototypeOf(value) as object;
  const isInstance =
    typeof value === 'object' &&
    !isPlainObject(value) &&
    !Array.isArray(value) &&
    classInfo(prototype).kind === 'instance' &&
    classInfo(prototype).view === undefined;
  const isAlive =
    (isInstance || isPlainObject(value)) && SIGNS_OF_LIFE.some((method) => hasMethods(value, method));
  if (!isAlive && !(isMarked && isInstance)) return;
  const sort = isInstance ? `an instance of ${classNameOf(prototype)}` : 'an object';
  notice(`${labelOf(source)} holds ${sort}, and the log cannot follow what that does to itself. ${ADVICE}`);
}

export function noticeNothingToFollow(name: string): void {
  notice(`${name} has no key that the log can follow, so its changes are missed. ${ADVICE}`);
}
