import { standIn } from '../base/stand-in.js';
import { answering, logGathered } from '../calls/subscribers.js';
import { currentSequence } from '../log/recorded-entry.js';

/**
 * A stand-in for a listener that its library tells of every change, at once or in batches. Each call then answers
 * what has changed since the call before, so a write has nothing to note.
 */
export function followListener<F extends object>(
  listener: F,
  changesAfter: (sequence: number) => readonly number[],
): F {
  logGathered();
  let heard = currentSequence();
  return standIn(listener, (proceed) => {
    logGathered();
    const changes = heard === currentSequence() ? [] : changesAfter(heard);
    heard = currentSequence();
    answering(changes, proceed);
  });
}
