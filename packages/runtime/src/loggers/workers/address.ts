// A worker sends its entries over a BroadcastChannel, which the app's own `message` handlers never hear. Such a
// channel reaches every tab, so each page makes up a name for its own, and hands it to the workers that it starts.
// The worker must know that name before its first line runs, so it travels in the worker's URL or name.

const PREFIX = 'debuggable-';

export type WorkerArguments = [script: unknown, options?: WorkerOptions];

export function newChannelName(): string {
  return PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-');
}

/** The arguments for `new Worker`, with the channel's name added where the worker is least likely to notice. */
export function withChannelName(args: WorkerArguments, channel: () => string): WorkerArguments {
  const [script, options] = args;
  if (typeof script !== 'string' && !(script instanceof URL)) return args;
  const url = new URL(script, typeof document === 'undefined' ? location.href : document.baseURI);
  if (!/^https?:$/.test(url.protocol) || url.pathname.includes('/node_modules/')) return args;
  // A bundle's chunks may import its entry module, which would run twice if its URL had gained a fragment.
  // They do not use a query, such as the one that Vite's dev server gives a worker.
  const mayBeImported = options?.type === 'module' && url.search === '';
  if (url.hash === '' && !mayBeImported) return [new URL(`#${channel()}`, url), options];
  return options?.name ? args : [script, { ...options, name: channel() }];
}

/** In a worker: the name of the channel that its page listens to, if it was given one. */
export function givenChannelName(): string | undefined {
  if (!('DedicatedWorkerGlobalScope' in globalThis)) return undefined;
  return [location.hash.slice(1), String(self.name)].find((text) => /^debuggable-\d+-\d+$/.test(text));
}

/** In a worker: what the viewer calls it. That is its name or else its file's, as in `worker search`. */
export function workerLabel(): string {
  const file = location.pathname.replace(/^.*\//, '').replace(/\.\w+$/, '');
  const name = (self.name !== givenChannelName() && String(self.name)) || file;
  return /worker/i.test(name) ? name : `worker ${name}`;
}
