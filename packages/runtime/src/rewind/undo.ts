import { isObject, isPlainObject } from '../base/peek.js';
import type { Change } from '../capture/diff.js';
import { classInfo } from '../capture/kinds.js';
import { seeThrough } from '../capture/see-through.js';
import { ABSENT } from '../state/source.js';
import { isWiring, ownerThrough } from './likeness.js';
import { NotRestorable, readStep, shallowCopy, TOO_LARGE, writeStep } from './restorable.js';
import type { Reviver } from './revive.js';

function isInstance(value: unknown): value is object {
  const data = isObject(value) ? seeThrough(value, false) : undefined;
  if (data === undefined || Array.isArray(data) || isPlainObject(data)) return false;
  return classInfo(Object.getPrototypeOf(data) as object).kind === 'instance';
}

function undoInCopy(copy: object, step: string | number, { before, after }: Change, reviver: Reviver): void {
  // A Map's order, and keys that are objects, cannot be told from a path.
  if (copy instanceof Map && !(after && copy.has(step))) throw new NotRestorable(TOO_LARGE);
  if (Array.isArray(copy) && !(before && after))
    copy.splice(step as number, after ? 1 : 0, ...(before ? [reviver.revive(before)] : []));
  else if (before) writeStep(copy, step, reviver.revive(before));
  else if (copy instanceof Map) copy.delete(step);
  else Reflect.deleteProperty(copy, step);
}

/**
 * The value before `changes`, made from the value after them. Collections along their paths are copied, instances
 * are patched, and all else is shared.
 */
export function undo(value: unknown, changes: readonly Change[], reviver: Reviver): unknown {
  const { patches } = reviver;
  const root = [value];
  const copies = new Set<unknown>([root]);

  function undoChange(change: Change): void {
    let parent: object = root;
    let step: string | number = 0;
    for (const next of change.path) {
      const isCopy = copies.has(parent);
      let child: unknown = isCopy ? readStep(parent, step) : patches.read(parent, step);
      if (isInstance(child)) {
        if (ownerThrough(child) !== undefined || isWiring(next, change.before, change.after)) return;
      } else if (!copies.has(child)) {
        copies.add((child = shallowCopy(child)));
        if (isCopy) writeStep(parent, step, child);
        else patches.write(parent, step, child);
      }
      parent = child as object;
      step = next;
    }
    if (copies.has(parent)) undoInCopy(parent, step, change, reviver);
    else patches.write(parent, step, change.before ? reviver.revive(change.before) : ABSENT);
  }

  // Replacements count in the new list, so they go first; then additions from the end, removals from the start.
  changes.filter((it) => it.before && it.after).forEach(undoChange);
  changes
    .filter((it) => !it.before)
    .reverse()
    .forEach(undoChange);
  changes.filter((it) => !it.after).forEach(undoChange);
  return root[0];
}
