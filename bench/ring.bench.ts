import { DefaultDebugLogger, InMemoryLogger, UiDebugLogger } from 'debuggable';
import { ensure, race, type Contender } from './support/measure.ts';
import { note, report } from './support/report.ts';

/** @Debuggable({ isSingleton: true }) */
class Counter {
  count = 0;
  set(count: number): void {
    this.count = count;
  }
}

const counter = new Counter();
const sample = (DefaultDebugLogger.current = new InMemoryLogger());
counter.set(-1);
const entry = sample.entries[0]!;

function appending(bufferSize: number): Contender {
  const logger = new UiDebugLogger({ bufferSize });
  for (let index = 0; index <= bufferSize; index++) logger.log(entry);
  ensure(logger.dropped === 1, 'a full ring');
  return (count) => {
    for (let index = 0; index < count; index++) logger.log(entry);
  };
}

const times = race({ large: appending(100_000), small: appending(1000) });
report('Append to a full ring of 100,000', times.large, 'A ring of 1,000', times.small, { within: 3 });

function heap(): number {
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

const held = (DefaultDebugLogger.current = new UiDebugLogger({ bufferSize: 500_000 }));
const before = heap();
for (let index = 0; index < 250_000; index++) counter.set(index);
const used = heap() - before;
note('Heap for each entry, calls and changes of a number taking turns', used / held.entries.length, 'bytes');
