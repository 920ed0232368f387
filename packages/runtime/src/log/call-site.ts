import { formatSnapshot } from '../capture/format.js';
import { hideKnownSecrets } from '../capture/secrets/text.js';
import type { Diagram } from './entry.js';

/** What a rewritten call site has recorded of one call. */
export interface CallSite {
  readonly diagram: Diagram;
  /** The variables among the diagram's parts, each once. */
  readonly leaves: Diagram['parts'];
  /** The arguments that hold a secret which only the call site's names give away. */
  readonly secretArguments: readonly number[];
}

export function callSiteMessage({ diagram, leaves }: CallSite): string {
  const values = leaves.map(({ text, value }) => `${text}=${formatSnapshot(value)}`);
  const source = hideKnownSecrets(diagram.source);
  return values.length === 0 ? source : `${source} // ${values.join(', ')}`;
}
