import { isComposite, isCut, nodeOf, snapshotOf, type Snapshot } from '../snapshot.js';
import { maskKeys } from './keys.js';

/**
 * Takes the secrets that are known by now out of a snapshot for good. It is for one that has just been made,
 * during which a secret came to light. It changes the snapshot in place, and with it any part that is shared.
 */
export function conceal(snapshot: Snapshot): Snapshot {
  const node = nodeOf(snapshot);
  if (typeof node === 'object' && node.type === 'handle') Object.assign(node, { value: conceal(node.value) });
  if (isComposite(node)) {
    const values = node.values.map(conceal);
    Object.assign(node, { values, cut: node.cut || values.some(isCut) });
    if (node.type === 'map') Object.assign(node, { keys: node.keys.map(conceal) });
    else if ('keys' in node) {
      const keys = maskKeys(node.keys);
      if (keys !== node.keys) Object.assign(node, { keys, cut: true });
    }
  }
  // A description keeps its identity, by which time travel finds the object behind it.
  const isDescribed = typeof node === 'object' && node.type === 'opaque' && typeof snapshot === 'object';
  return isDescribed && 'text' in snapshot ? Object.assign(snapshot, node) : snapshotOf(node);
}
