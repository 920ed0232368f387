import { defer, finalize, map, Observable, of, share, shareReplay, Subject, take, throwError } from 'rxjs';
import { webSocket } from 'rxjs/webSocket';

export default (effect) => {
  const source$ = new Observable<number>((subscriber) => {
    effect('started');
    subscriber.next(1);
    return () => effect('torn down');
  });

  /** @Debuggable */
  class Streams {
    lazy$ = defer(() => of(effect('loaded')));
    socket$ = webSocket({ url: 'ws://localhost', WebSocketCtor: class { constructor() { effect('connected'); } } as any });
    input$ = new Subject<number>();
    mapped$ = this.input$.pipe(map((value) => effect('mapped', value * 2)));
    shared$ = source$.pipe(share());
    replayed$ = source$.pipe(shareReplay({ refCount: true, bufferSize: 1 }));
    finite$ = of(1, 2, 3).pipe(finalize(() => effect('finalized')));
    failing$ = throwError(() => new Error('down'));
    eager$ = of('in the constructor');
    subscription = this.eager$.subscribe();
  }

  const streams = new Streams();
  streams.input$.next(1);
  effect(streams.input$.observed);
  const subscription = streams.mapped$.subscribe({ next: effect });
  streams.input$.next(2);
  subscription.unsubscribe();
  streams.input$.next(3);
  effect(streams.input$.observed);
  for (const shared$ of [streams.shared$, streams.replayed$]) {
    shared$.subscribe(effect).unsubscribe();
    shared$.subscribe(effect).unsubscribe();
  }
  streams.finite$.pipe(take(2)).subscribe(effect);
  streams.finite$.subscribe({ complete: () => effect('done') });
  streams.failing$.subscribe({ error: effect });
  effect(Object.keys(streams.mapped$), Object.keys(streams.lazy$), Object.keys(streams.socket$), Object.keys(streams.input$));
};

/* log
1 Streams eager$: in the constructor
2 Streams eager$ completed
3 Streams input$: 1
4 Streams input$: 2
5 Streams mapped$: 4
6 Streams input$: 3
7 Streams shared$: 1
8 Streams shared$: 1
9 Streams replayed$: 1
10 Streams replayed$: 1
11 Streams finite$: 1
12 Streams finite$: 2
13 Streams finite$: 1
14 Streams finite$: 2
15 Streams finite$: 3
16 Streams finite$ completed
17 Streams failing$ errored: Error: down
*/
