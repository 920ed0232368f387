import type { LoggerLike } from '../../log/entry.js';
import { givenChannelName, newChannelName, withChannelName, type WorkerArguments } from './address.js';
import { Adopter } from './adopter.js';
import { Inbox } from './inbox.js';
import type { Batch } from './sender.js';

let isReceiving = false;

/** Opens the page's channel, and returns its name. */
function listen(chooseLogger: () => LoggerLike): string {
  const channel = new BroadcastChannel(newChannelName());
  const inbox = new Inbox(new Adopter(chooseLogger));
  channel.onmessage = ({ data }: MessageEvent<Batch>) => inbox.add(data);
  return channel.name;
}

/** Makes the workers that are started from now on send their entries to this page. */
export function receiveFromWorkers(chooseLogger: () => LoggerLike): void {
  if (isReceiving || typeof Worker !== 'function' || typeof BroadcastChannel !== 'function') return;
  isReceiving = true;
  // A worker passes its page's channel on to workers of its own.
  let channel = givenChannelName();
  if (channel === undefined && typeof document === 'undefined') return;
  const Original = Worker;
  const Addressing = new Proxy(Original, {
    construct(target, args: WorkerArguments, subclass) {
      let addressed = args;
      try {
        addressed = withChannelName(args, () => (channel ??= listen(chooseLogger)));
      } catch {
        // The URL is not valid, which the constructor is about to say itself.
      }
      return Reflect.construct(target, addressed, subclass) as object;
    },
  });
  Reflect.set(globalThis, 'Worker', Addressing);
  if (Original.prototype.constructor === Original) Reflect.set(Original.prototype, 'constructor', Addressing);
}
