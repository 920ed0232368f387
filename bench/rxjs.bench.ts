import { createRequire } from 'node:module';
import { DefaultDebugLogger, UiDebugLogger } from 'debuggable';
import { ensure, race } from './support/measure.ts';
import { report } from './support/report.ts';
import { HandRing } from './support/ring.ts';

// Each tool patches RxJS, so each gets a copy of its own.
const requireOurs = createRequire(new URL('../../package.json', import.meta.url));
const requirePeer = createRequire(import.meta.url);
const ourRxjs = requireOurs('rxjs') as typeof import('rxjs');
const peerRxjs = requirePeer('rxjs') as typeof import('rxjs');
const { create } = requirePeer('rxjs-spy') as typeof import('./node_modules/rxjs-spy/cjs/index.js');
const { tag } = requirePeer(
  'rxjs-spy/operators',
) as typeof import('./node_modules/rxjs-spy/cjs/operators/index.js');
ensure(ourRxjs.Subject !== peerRxjs.Subject, 'two copies of RxJS');

const logger = (DefaultDebugLogger.current = new UiDebugLogger());
const ring = new HandRing();
let received = 0;

/** @Debuggable */
const ours$ = new ourRxjs.BehaviorSubject(0);
ours$.subscribe(() => received++);

const spy = create();
spy.log('value', { log: (...args: unknown[]) => ring.push(args) });
const peer$ = new peerRxjs.BehaviorSubject(0);
peer$.pipe(tag('value')).subscribe(() => received++);

const times = race({
  ours: (count) => {
    for (let index = 1; index <= count; index++) ours$.next(index);
  },
  peer: (count) => {
    for (let index = 1; index <= count; index++) peer$.next(index);
  },
});
spy.teardown();
ensure(logger.dropped > 0 && ring.pushed > 1000 && received > 0, 'both to log');

report('BehaviorSubject.next', times.ours, 'rxjs-spy', times.peer, { faster: 5 });
