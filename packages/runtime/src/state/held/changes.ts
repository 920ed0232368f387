import { LIMITS } from '../../base/limits.js';
import { capture, captureSecret } from '../../capture/capture.js';
import { change, diffSnapshots, mapStep, type Change, type Path } from '../../capture/diff.js';
import { diffLarge, type LargeDiff } from '../../capture/diff-large.js';
import { marksOf, type Redaction } from '../../capture/redact.js';
import { isSecretField, isSecretPair } from '../../capture/secret-keys.js';
import { isMaskedKey, maskKeys } from '../../capture/secrets/keys.js';
import { REDACTED, type Snapshot } from '../../capture/snapshot.js';
import { ABSENT } from '../absent.js';
import type { Held, Step } from './graph.js';
import type { Findings } from './reconcile.js';

/** A record's keys are listed only if it is small enough to be a labelled value or a copy of an instance. */
const LISTED_KEYS = 100;

function isSecretStep({ holder: { object, shape, shadow }, key }: Step, redaction: Redaction): boolean {
  if (marksOf(object, false) === true) return true;
  if (shape === 'array') return key === 1 && isSecretPair(object, true, redaction);
  if (shape === 'set' || typeof key !== 'string') return false;
  const isSmall = shape === 'record' && (shadow as Map<unknown, unknown>).size <= LISTED_KEYS;
  return isSecretField(object, key, isSmall ? Object.keys(object) : undefined, redaction);
}

function pathStep({ shape, shadow }: Held, key: unknown, redaction: Redaction): string | number {
  if (shape === 'array') return key as number;
  if (shape === 'record') return maskKeys([key as string], redaction)[0] as string;
  if (shape !== 'set') return mapStep(capture(key, redaction));
  const index = [...shadow.keys()].indexOf(key);
  return index < 0 ? (shadow as Map<unknown, unknown>).size : index;
}

/** The changes of one member. A replaced object is compared part by part. */
function changesAt(path: Path, before: unknown, after: unknown, redaction: Redaction): LargeDiff {
  const [was, is] = [before, after].map((value): Snapshot | undefined =>
    value === ABSENT ? undefined : capture(value, redaction, true),
  );
  if (was === undefined || is === undefined || typeof before !== 'object' || typeof after !== 'object')
    return { changes: [change(path, was, is)], cut: false };
  const large = diffLarge(before, after, was, is, redaction);
  if (large === undefined) return { changes: diffSnapshots(was, is, path), cut: false };
  return { changes: large.changes.map((it) => ({ ...it, path: [...path, ...it.path] })), cut: large.cut };
}

/** What was found in a large value, as the changed paths of its entry. Nothing under a secret key is shown. */
export function changesOf({ objects, isExact }: Findings, redaction: Redaction): LargeDiff {
  const changes: Change[] = [];
  let cut = !isExact;
  let visits = LIMITS.changes * 4;
  for (const { steps, node, differences } of objects) {
    for (const { key, before, after } of differences) {
      if (changes.length >= LIMITS.changes || visits-- === 0)
        return { changes: changes.slice(0, LIMITS.changes), cut: true };
      const way = [...steps, { holder: node, key }];
      const secretAt = way.findIndex((step) => isSecretStep(step, redaction));
      const path = (secretAt < 0 ? way : way.slice(0, secretAt + 1)).map((step) =>
        pathStep(step.holder, step.key, redaction),
      );
      const found =
        secretAt < 0
          ? changesAt(path, before, after, redaction)
          : { changes: [change(path, REDACTED, captureSecret(after, redaction))], cut: false };
      changes.push(...found.changes);
      // A Set's order is lost with the item that leaves it.
      cut ||= found.cut || path.some(isMaskedKey) || (node.shape === 'set' && after === ABSENT);
    }
  }
  return { changes, cut };
}
