import { EventEmitter } from 'node:events';
import { debounceTime, firstValueFrom, Subject } from 'rxjs';

/** @Debuggable */
class Scheduler {
  last = '';
  input$ = new Subject<string>();
  events = new EventEmitter() as any;
  init() {
    this.input$.pipe(debounceTime(1)).subscribe(() => (this.last = 'debounced'));
    this.events.on('ping', () => (this.last = `listener ${this.last}`));
  }
  schedule(done) {
    queueMicrotask(() => (this.last = 'microtask'));
    Promise.resolve()
      .then(() => (this.last = 'then'))
      .then(() => Promise.reject(1), undefined)
      .catch(this.recover)
      .finally(() => setTimeout((label) => done((this.last = label)), 0, 'timer'));
  }
  private recover = () => (this.last = 'catch');
  ping() {
    this.events.emit('ping');
  }
}

export default async (effect) => {
  const scheduler = new Scheduler();
  scheduler.init();
  scheduler.events.emit('ping');
  scheduler.ping();
  effect(await new Promise((done) => scheduler.schedule(done)));
  const debounced = firstValueFrom(scheduler.input$.pipe(debounceTime(5)));
  scheduler.input$.next('typed');
  await debounced;
};

/* log
1 Scheduler init()
2 Scheduler last: listener
3 Scheduler ping()
4<3 Scheduler last: listener listener
5 Scheduler schedule([Function])
6<5 Scheduler last: microtask
7<5 Scheduler last: then
8<5 Scheduler last: catch
9<5 Scheduler last: timer
10 Scheduler input$: typed
11 Scheduler last: debounced
*/
