import { LIMITS } from '../base/limits.js';
import { capture, captureSecret } from '../capture/capture.js';
import type { Redaction } from '../capture/redact.js';
import { conceal } from '../capture/secrets/conceal.js';
import { secretsEdition } from '../capture/secrets/known.js';
import { CUT, type Snapshot } from '../capture/snapshot.js';
import type { Owner } from '../owners/owner.js';
import type { Site } from '../owners/sites.js';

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

/** Whether any call of a site can have a secret argument. Most cannot, so the answer is kept. */
function mayTakeSecrets(site: Site, { redaction }: Owner): boolean {
  if (site.judgedBy !== redaction.edition) judge(site, redaction);
  return site.takesSecrets;
}

function judge(site: Site, redaction: Redaction): void {
  site.judgedBy = redaction.edition;
  site.takesSecrets = site.labelIndex >= 0 || site.params.flat().some((name) => redaction.hides(name));
}

export function captureArguments(site: Site, owner: Owner, args: ArrayLike<unknown>): Snapshot[] {
  const count = Math.min(args.length, LIMITS.args);
  const mayHide = owner.secret || mayTakeSecrets(site, owner);
  const edition = secretsEdition;
  // Sized at once, since `push` would reserve room for many more.
  const snapshots = Array<Snapshot>(count);
  for (let index = 0; index < count; index++) {
    const value = args[index];
    if (mayHide && isSecretArgument(site, owner, args, index))
      snapshots[index] = captureSecret(value, owner.redaction);
    else
      snapshots[index] =
        typeof value === 'symbol' && value === UNKNOWN_ARGUMENT ? CUT : capture(value, owner.redaction);
  }
  if (args.length > count) snapshots.push(CUT);
  // An argument may hold what a later one has shown to be a secret.
  return secretsEdition === edition ? snapshots : snapshots.map(conceal);
}

/** Stands for an argument that an arrow function takes apart before the log can see it. */
export const UNKNOWN_ARGUMENT: unique symbol = /* @__PURE__ */ Symbol('unknown');
