/** `target[key] = value` would run setters, and take `__proto__` for the prototype. */
export function defineValue(target: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** A copy with the same prototype and own properties, none of them frozen. It runs no getter. */
export function thawedCopy(value: object): object {
  const copy = Object.create(Object.getPrototypeOf(value) as object | null) as object;
  for (const key of Reflect.ownKeys(value)) {
    const descriptor = Object.getOwnPropertyDescriptor(value, key)!;
    const thawed = { configurable: true, ...('value' in descriptor && { writable: true }) };
    Object.defineProperty(copy, key, { ...descriptor, ...thawed });
  }
  return copy;
}
