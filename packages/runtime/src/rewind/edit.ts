import { functionName, isObject, isPlainObject, peek } from '../base/peek.js';
import type { Path } from '../capture/diff.js';
import { classInfo } from '../capture/kinds.js';
import { seeThrough } from '../capture/see-through.js';
import { afterWrite, beforeWrite } from '../state/held/writes.js';
import { ABSENT, type Source } from '../state/source.js';
import { ownerThrough } from './likeness.js';
import { proxiesIn, readField } from './patches.js';
import { NotRestorable, readStep, shallowCopy, writeStep } from './restorable.js';

const GONE = 'that part of it is no longer there';

/** An object that the app may hold elsewhere, and so must stay itself. */
function isInstance(value: unknown): value is object {
  if (!isObject(value)) return false;
  if (ownerThrough(value) !== undefined) return true;
  const data = seeThrough(value, false);
  if (isPlainObject(data) || Array.isArray(data)) return false;
  return classInfo(Object.getPrototypeOf(data) as object).kind === 'instance';
}

/** One edit of a part of a source's value. */
class Edit {
  /** The instance whose field has been assigned, if the path led through one. */
  instance: object | undefined;
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  /** `root` with `value` at `path`. Data along the path is copied, and the innermost instance has its field assigned. */
  apply(root: unknown, [step, ...rest]: Path, value: unknown): unknown {
    if (step === undefined) return value;
    if (root instanceof Set && root.constructor === Set)
      return new Set(this.apply([...root], [step, ...rest], value) as unknown[]);
    if (isInstance(root)) {
      const field = readField(root, step);
      if (field === ABSENT && ownerThrough(root) === undefined) throw new NotRestorable(GONE);
      const next = this.apply(field, rest, value);
      if (this.instance === undefined) this.#assign(root, step, next);
      return root;
    }
    const copy = shallowCopy(root);
    if (!(copy instanceof Map ? copy.has(step) : Object.hasOwn(copy, step))) throw new NotRestorable(GONE);
    writeStep(copy, step, this.apply(readStep(copy, step), rest, value));
    return copy;
  }

  #assign(instance: object, key: string | number, value: unknown): void {
    const target = proxiesIn(this.#source).get(instance) ?? instance;
    if (!Reflect.set(beforeWrite(target), key, value)) throw new NotRestorable('that field is read-only');
    afterWrite(undefined, target, key);
    this.instance = instance;
  }
}

/** Writes what the user has entered in the State tab. Returns a warning if the app may not notice. */
export function edit(source: Source, path: Path, value: unknown): string | undefined {
  const { writer, link } = source;
  if (writer === undefined) throw new NotRestorable('it is read-only');
  const change = new Edit(source);
  const next = change.apply(source.value, path, value);
  const { instance } = change;
  // The assignment has its entry already. The write that follows is only to tell the source's subscribers.
  const isLogged = instance !== undefined && source.link !== link;
  const restoring = { value: next, duringWrite: true };
  if (isLogged) source.restoring = restoring;
  try {
    writer.write(new Map([[source, next]]));
  } finally {
    restoring.duringWrite = false;
    if (source.restoring === restoring && next === source.value) source.restoring = undefined;
  }
  if (instance === undefined || ownerThrough(instance) !== undefined) return undefined;
  const name = functionName(peek(seeThrough(instance, false), 'constructor')) || 'object';
  return `The ${name} was changed in place, so the page may show its old value until it is drawn again.`;
}
