import { Observable, Subject } from 'rxjs';

export default (effect) => {
  const feed = new Subject();
  /** @Debuggable */
  const prices$ = new Observable((subscriber) => feed.subscribe(subscriber));
  const both$ = new Observable((subscriber) => {
    prices$.subscribe(subscriber);
    subscriber.next('not a price');
  });
  const subscription = both$.subscribe(effect);
  feed.next(4);
  subscription.unsubscribe();
  effect(feed.observers.length);
};

/* log
1 shared-subscriber prices$: 4
*/
