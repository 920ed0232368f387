import { DefaultDebugLogger, UiDebugLogger } from 'debuggable';
import { ensure, race } from './support/measure.ts';
import { note, report } from './support/report.ts';

const logger = (DefaultDebugLogger.current = new UiDebugLogger());
DefaultDebugLogger.enabled = false;

/** @Debuggable({ isSingleton: true }) */
class Ours {
  count = 0;
  set(count: number): void {
    this.count = count;
  }
}

class Plain {
  count = 0;
  set(count: number): void {
    this.count = count;
  }
}

/** The least that any tool can do to see writes from other files: an own accessor that reports nothing. */
class WithAccessor {
  count = 0;
  constructor() {
    let value = 0;
    Object.defineProperty(this, 'count', {
      get: () => value,
      set(next: number): void {
        value = next;
      },
    });
    // As the runtime does, this gets the object out of V8's slow dictionary form.
    for (const _ in Object.create(this)) break;
  }
  set(count: number): void {
    this.count = count;
  }
}

const [ours, plain, withAccessor] = [new Ours(), new Plain(), new WithAccessor()];
const times = race({
  ours: (count) => {
    for (let index = 0; index < count; index++) ours.set(index);
  },
  plain: (count) => {
    for (let index = 0; index < count; index++) plain.set(index);
  },
  withAccessor: (count) => {
    for (let index = 0; index < count; index++) withAccessor.set(index);
  },
});
ensure(logger.entries.length === 0 && ours.count > 0, 'writes, and no entries');

report('A call with logging switched off', times.ours, 'The plain class', times.plain, { within: 3 });
note('The plain class with an empty accessor for its field', times.withAccessor);
