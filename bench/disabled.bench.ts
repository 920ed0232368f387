import { DefaultDebugLogger, UiDebugLogger } from 'debuggable';
import { ensure, race } from './support/measure.ts';
import { report } from './support/report.ts';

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

/** @Debuggable({ isSingleton: true }) */
class Seasoned {
  count = 0;
  set(count: number): void {
    this.count = count;
  }
}

const [ours, seasoned, plain] = [new Ours(), new Seasoned(), new Plain()];
function runPlain(count: number): void {
  for (let index = 0; index < count; index++) plain.set(index);
}
function runSeasoned(count: number): void {
  for (let index = 0; index < count; index++) seasoned.set(index);
}

const times = race({
  ours: (count) => {
    for (let index = 0; index < count; index++) ours.set(index);
  },
  plain: runPlain,
});
ensure(logger.entries.length === 0 && ours.count > 0, 'writes, and no entries');
report('A call with logging switched off', times.ours, 'The plain class', times.plain, { within: 3 });

// The engine can no longer leave the logging out of the code that it compiles.
DefaultDebugLogger.enabled = true;
runSeasoned(100_000);
DefaultDebugLogger.enabled = false;
const last = logger.entries.at(-1);
const later = race({ ours: runSeasoned, plain: runPlain });
ensure(last !== undefined && logger.entries.at(-1) === last, 'entries only while logging was on');
report('The same, after it has been on', later.ours, 'The plain class', later.plain, { within: 3 });
