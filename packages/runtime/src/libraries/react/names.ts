import { functionName, isObject, peekOwn } from '../../base/peek.js';
import { componentOf, TAG, type Fiber } from './fibers.js';

/** The names that the app's own files declare, which tells its components from those of libraries. */
const ownNames = /* @__PURE__ */ new Set<string>();

export function addOwnNames(names: readonly string[]): void {
  for (const name of names) ownNames.add(name);
}

export function isOwnName(name: string): boolean {
  return ownNames.has(name);
}

export function displayNameOf(value: unknown): string | undefined {
  const name = isObject(value) ? peekOwn(value, 'displayName') : undefined;
  return typeof name === 'string' && name !== '' ? name : undefined;
}

/** esbuild turns `const Row = memo(function Row() {})` into a function called `Row2`. */
function asWritten(name: string): string {
  if (ownNames.has(name)) return name;
  const stem = name.replace(/\d$/, '');
  return ownNames.has(stem) ? stem : name;
}

/** What the element named: the component, or the `memo` around it. */
export function namedTypeOf(fiber: Fiber): unknown {
  return fiber.return?.tag === TAG.memo ? fiber.return.type : fiber.elementType;
}

export function nameOf(fiber: Fiber): string {
  const component = componentOf(fiber);
  const given = displayNameOf(namedTypeOf(fiber)) ?? displayNameOf(fiber.type) ?? displayNameOf(component);
  return given ?? (asWritten(functionName(component)) || 'Anonymous');
}
