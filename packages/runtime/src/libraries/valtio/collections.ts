import type { Contents } from '../../adapters/adapter.js';
import { hasMethods, peekOwn } from '../../base/peek.js';

interface Collection {
  forEach(visit: (value: unknown, key: unknown) => void): void;
}

/** Whether it is the target of a `proxyMap` or `proxySet`. Each of their methods that writes ends by raising `epoch`. */
export function isCollection(target: object): target is Collection {
  return typeof peekOwn(target, 'epoch') === 'number' && hasMethods(target, 'forEach', 'has', 'delete');
}

/** Its keys are in a closure, so only its own `forEach` can list them. On the target, that runs no trap. */
export function contentsOfCollection(target: Collection): Contents {
  const entries = new Map<unknown, unknown>();
  target.forEach((value, key) => entries.set(key, value));
  return { data: hasMethods(target, 'get') ? entries : new Set(entries.values()), original: target };
}
