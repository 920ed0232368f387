import { capturePrimitive } from '../../capture/primitives.js';
import { redactText } from '../../capture/secrets/text.js';
import { snapshotOf, type Snapshot } from '../../capture/snapshot.js';
import { Entry } from '../../log/recorded-entry.js';
import type { Owner } from '../../owners/owner.js';
import type { Tally } from './survey.js';

/** How many components the message and the value name, and how many reasons and causes are listed. */
const MOST = { inMessage: 4, inValue: 40, reasons: 12, causes: 12 };

function objectOf(parts: readonly (readonly [string, Snapshot])[], size = parts.length): Snapshot {
  const [keys, values] = [parts.map(([key]) => key), parts.map(([, value]) => value)];
  return snapshotOf({ type: 'object', className: undefined, keys, values, size, cut: size > parts.length });
}

/** The value is built by hand, since a capture would take a component called `Password` for a secret. */
function describe({ renders, reasons }: Tally, { redaction }: Owner): Snapshot {
  const values = [...reasons].slice(0, MOST.reasons).map((it) => capturePrimitive(redactText(it, redaction)));
  const { size } = reasons;
  const why = snapshotOf({ type: 'array', className: undefined, values, size, cut: size > values.length });
  return objectOf([
    ['renders', capturePrimitive(renders)],
    ['why', why],
  ]);
}

/** `render: Badge, CartPage`, with the value `{ Badge: { renders: 1, why: ['store items'] }, … }`. */
export class RenderEntry extends Entry {
  readonly #message: string;

  /** `startsGap` says that the next commits with no cause will get no entry. */
  constructor(
    owner: Owner,
    components: ReadonlyMap<string, Tally>,
    causes: ReadonlySet<number>,
    startsGap: boolean,
  ) {
    super('event', owner.identity, 'render', undefined, undefined);
    const ranked = [...components].sort(([, a], [, b]) => a.rank - b.rank);
    this.role = 'render';
    this.value = objectOf(
      ranked.slice(0, MOST.inValue).map(([name, tally]) => [name, describe(tally, owner)]),
      ranked.length,
    );
    if (causes.size > 0) this.causes = [...causes].sort((a, b) => a - b).slice(-MOST.causes);
    const names = ranked.slice(0, MOST.inMessage).map(([name]) => name);
    const more = ranked.length > names.length ? ` and ${ranked.length - names.length} more` : '';
    const gap = startsGap ? ' (more with no known cause are left out)' : '';
    this.#message = `render: ${names.join(', ') || 'no component'}${more}${gap}`;
  }

  override get message(): string {
    return this.#message;
  }
}
