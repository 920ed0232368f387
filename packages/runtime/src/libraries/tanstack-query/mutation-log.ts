import { Described } from '../../adapters/described.js';
import type { Around } from '../../base/stand-in.js';
import type { Announcement } from '../../calls/announcements.js';
import { frameForNow } from '../../calls/cause.js';
import type { Frame } from '../../calls/frame.js';
import { runUnder } from '../../calls/open-calls.js';
import type { CacheLog } from '../../state/caches/cache-log.js';
import type { CachedKey, KeyState } from '../../state/caches/cached-key.js';
import { withHooks, withoutHooks } from './callbacks.js';
import { Operation } from './operation.js';
import type { Mutation, MutationState } from './shapes.js';

function shown(state: MutationState): KeyState {
  const { status, variables, data, error, failureCount, failureReason } = state;
  return {
    status,
    ...(state.isPaused && { isPaused: true }),
    ...(status === 'pending' && failureCount > 0 && { failureCount, failureReason }),
    ...(error !== null && { error }),
    ...(data !== undefined && { data }),
    ...(variables !== undefined && { variables }),
  };
}

/** Logs one mutation: its state, and the call that runs it. Nothing can set a mutation's state, so it is read-only. */
export class MutationLog {
  latestChange: Announcement | undefined;
  readonly #mutation: Mutation;
  readonly #log: CacheLog;
  readonly #key: CachedKey;
  readonly #isSecret: boolean;
  #state: MutationState;
  #operation: Operation | undefined;

  constructor(mutation: Mutation, log: CacheLog) {
    const { mutationKey } = mutation.options;
    const name = `mutation ${mutation.mutationId}`;
    this.#mutation = mutation;
    this.#log = log;
    this.#state = mutation.state;
    this.#isSecret = log.namesSecret(mutationKey);
    this.#key = log.add(mutationKey ? `${name} ${log.nameOf(mutationKey)}` : name, this.#isSecret);
    this.#key.source.begin(shown(mutation.state));
  }

  /** The call that its changes and callbacks belong to. */
  get cause(): Frame {
    return this.#operation?.attempt ?? frameForNow();
  }

  /** Logs a change that the mutation has made, before anything else hears of it. */
  catchUp(): void {
    const before = this.#state;
    const { state } = this.#mutation;
    if (state === before) return;
    this.#state = state;
    this.latestChange = runUnder(this.cause, () => this.#key.change(shown(state)));
    if (state.status === 'success') this.#operation?.end('returned', state.data);
    else if (state.status === 'error') this.#operation?.end('threw', state.error);
    else if (state.failureCount > before.failureCount) this.#operation?.failed(state.failureReason);
    this.hookOptions();
  }

  execute(variables: unknown, proceed: () => unknown): void {
    const isSecret = this.#isSecret;
    const call = this.#log.open('mutate', variables === undefined ? [] : [variables], {
      takesValues: true,
      isSecret,
    });
    this.#operation = new Operation(call, () =>
      this.#log.open('retry', [new Described(this.#key.source.name)], { isSecret }),
    );
    this.hookOptions();
    runUnder(call, proceed);
  }

  /** While it runs, lets its functions run under it. Its observer hands it new options at each render. */
  hookOptions(): void {
    const mutation = this.#mutation;
    const operation = this.#operation;
    if (operation === undefined || operation.call.hasEnded)
      return void (mutation.options = withoutHooks(mutation.options));
    const callback: Around<unknown> = (proceed) => runUnder(operation.attempt, proceed);
    mutation.options = withHooks(mutation.options, {
      mutationFn: (proceed) => operation.run(proceed),
      onMutate: callback,
      onSuccess: callback,
      onError: callback,
      onSettled: callback,
    });
  }

  removed(): void {
    this.#log.remove(this.#key);
  }
}
