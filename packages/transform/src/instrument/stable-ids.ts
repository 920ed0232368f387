import { createHash } from 'node:crypto';
import type { Node } from 'oxc-parser';
import { calleeName, closest } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';

/**
 * Fast Refresh resets a component's state when the text of a `useState` or `useReducer` changes. So what is
 * generated there must depend on that call alone, and not on its position in the file.
 */
export class StableIds {
  readonly #byCall = new Map<Node, string>();

  constructor(tree: Tree) {
    const counts = new Map<string, number>();
    for (const call of /use(?:State|Reducer)/.test(tree.code) ? tree.all('CallExpression') : []) {
      if (!/^use(?:State|Reducer)$/.test(calleeName(call) ?? '')) continue;
      const hash = createHash('sha256').update(tree.text(call)).digest('hex').slice(0, 6);
      const count = counts.get(hash) ?? 0;
      counts.set(hash, count + 1);
      this.#byCall.set(call, `_${hash}${count}`);
    }
  }

  /** The end of a name, for a node in such a call or for the call itself. Undefined elsewhere. */
  of(node: Node): string | undefined {
    if (this.#byCall.size === 0) return undefined;
    const call = this.#byCall.has(node) ? node : closest(node, (it) => this.#byCall.has(it));
    return call && `${this.#byCall.get(call)}_${node.start - call.start}_${node.end - call.start}`;
  }
}
