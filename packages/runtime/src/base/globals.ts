/** The engine's own functions, which show a tracked property as the accessor that it is. See reflection.ts. */
export const { getOwnPropertyDescriptor: realDescriptor, isFrozen: isReallyFrozen } = Object;
export const { defineProperty: defineReally } = Reflect;

/**
 * Puts a function in the place of a built-in one. It keeps the name and length, and binding it makes its text
 * that of native code, which lodash and others check before they trust a built-in. In a realm whose built-ins
 * are frozen, nothing changes.
 */
export function replaceBuiltIn<Holder extends object, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
  wrap: (original: Holder[Key]) => (...args: never[]) => unknown,
): void {
  const original = holder[key];
  const replacement = wrap(original).bind(undefined);
  for (const property of ['name', 'length'])
    defineReally(replacement, property, realDescriptor(original, property)!);
  Reflect.set(holder, key, replacement);
}
