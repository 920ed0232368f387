import type { LogEntry } from '../log/entry.js';
import { recorder } from '../log/recorder.js';
import { liveOwners } from '../rewind/live-state.js';
import { inBatches, warning } from './batches.js';
import type { Part, ValueFacts } from './protocol.js';

/** The answer to `state`. All values are captured at one moment, and travel as entries that were never logged. */
export function* stateParts(): Generator<Part> {
  const owners = liveOwners();
  const usedNames = new Set(owners.filter(({ used }) => used).map(({ name }) => name));
  const facts = new Map<LogEntry, ValueFacts>();
  for (const owner of owners) {
    const ofOwner = { lastChange: owner.lastChange(), unused: !owner.used && usedNames.has(owner.name) };
    for (const { name, read } of owner.sources()) {
      const sequence = facts.size + 1;
      facts.set({ sequence, time: 0, kind: 'state', owner, name, message: '', value: read() }, ofOwner);
    }
  }
  if (recorder.rewound) yield warning('Time travel has the app in a past state, and these are its values.');
  yield* inBatches([...facts.keys()], ({ text, entries }) => ({
    type: 'values',
    text,
    facts: entries.map((entry) => facts.get(entry)!),
  }));
  yield { type: 'caught-up' };
}
