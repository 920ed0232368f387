import { DefaultDebugLogger, UiDebugLogger } from 'debuggable';
import { action, makeObservable, observable, spy } from 'mobx';
import { ensure, race } from './support/measure.ts';
import { note, report } from './support/report.ts';
import { HandRing } from './support/ring.ts';

const logger = (DefaultDebugLogger.current = new UiDebugLogger());
const spied = new HandRing();
const written = new HandRing();

/** @Debuggable({ isSingleton: true }) */
class Ours {
  count = 0;
  set(count: number): void {
    this.count = count;
  }
}

class Mobx {
  count = 0;
  constructor() {
    makeObservable(this, { count: observable, set: action });
  }
  set(count: number): void {
    this.count = count;
  }
}

class ByHand {
  count = 0;
  set(count: number): void {
    written.push({ time: Date.now(), name: 'set', args: [count] });
    this.count = count;
    written.push({ time: Date.now(), name: 'count', value: count });
  }
}

spy((event) => spied.push(event));
const [ours, mobx, byHand] = [new Ours(), new Mobx(), new ByHand()];
let clock = 0;
const times = race({
  ours: (count) => {
    for (let index = 1; index <= count; index++) ours.set(-ours.count || index);
  },
  mobx: (count) => {
    for (let index = 1; index <= count; index++) mobx.set(-mobx.count || index);
  },
  byHand: (count) => {
    for (let index = 1; index <= count; index++) byHand.set(-byHand.count || index);
  },
  clocks: (count) => {
    for (let index = 0; index < count; index++)
      clock = Date.now() + performance.now() + Date.now() + performance.now();
  },
});
ensure(
  logger.entries.at(-1)?.message === `count: ${ours.count}` && logger.entries.at(-2)?.outcome,
  'a call and a change',
);
ensure(spied.pushed > 1000 && clock > 0, "MobX's spy to be called, which needs its development build");

report('A method call that writes one field', times.ours, 'A MobX action with spy', times.mobx, {
  faster: 2,
});
report('The same', times.ours, 'Two hand-written ring pushes', times.byHand, { within: 4 });
note('Its four clock reads alone', times.clocks);
