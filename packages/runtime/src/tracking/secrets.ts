import { capture } from '../capture/capture.js';
import { CUT, REDACTED, type Snapshot } from '../capture/snapshot.js';
import { LIMITS } from '../limits.js';
import type { Owner } from './owner.js';
import type { Site } from './sites.js';

/** Whether a variable is marked, or has a secret's name. */
export function isSecretSite(site: Site): boolean {
  return site.data.secret === true || site.module.redaction.hides(site.name);
}

/**
 * Whether the argument at `index` goes into a secret parameter, is stored under a secret name, or follows
 * one, as in `setField('password', text)`.
 */
export function isSecretArgument(site: Site, owner: Owner, args: ArrayLike<unknown>, index: number): boolean {
  if (owner.secret) return true;
  const { params, hasRest } = site;
  const names = params[hasRest && index >= params.length ? params.length - 1 : index];
  if (names === undefined) return false;
  for (const name of names) if (owner.redaction.hides(name)) return true;
  return index > 0 && index === site.labelIndex + 1 && owner.redaction.hidesWhatIsLabelled(args[index - 1]);
}

export function isSecretResult(site: Site, owner: Owner): boolean {
  if (owner.secret || owner.redaction.hides(site.name)) return true;
  return site.data.results?.some((name) => owner.redaction.hides(name)) ?? false;
}

export function captureArguments(site: Site, owner: Owner, args: ArrayLike<unknown>): Snapshot[] {
  const count = Math.min(args.length, LIMITS.args);
  // Sized at once, since `push` would reserve room for many more.
  const snapshots = Array<Snapshot>(count);
  for (let index = 0; index < count; index++) {
    const value = args[index];
    if (isSecretArgument(site, owner, args, index)) snapshots[index] = REDACTED;
    else snapshots[index] = value === UNKNOWN_ARGUMENT ? CUT : capture(value, owner.redaction);
  }
  if (args.length > count) snapshots.push(CUT);
  return snapshots;
}

/** Stands for an argument that an arrow function takes apart before the log can see it. */
export const UNKNOWN_ARGUMENT: unique symbol = /* @__PURE__ */ Symbol('unknown');
