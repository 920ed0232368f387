import type { InternalEmitter } from './source-definition.js';

/** The members that follow one container, for an adapter that hooks into the container only once. */
export class Audience {
  readonly #emitters = new Set<InternalEmitter>();

  get isEmpty(): boolean {
    return this.#emitters.size === 0;
  }

  /** Returns the function that removes the member again. */
  add(emit: InternalEmitter): () => void {
    this.#emitters.add(emit);
    return () => this.#emitters.delete(emit);
  }

  tell(method: 'keys' | 'missed' | 'initialKeys', state: object): void {
    for (const emit of this.#emitters) emit[method](state);
  }

  /** Runs `action` once, as a call of the member that has followed the container longest. */
  call<T>(name: string, args: readonly unknown[], action: () => T): T {
    const [first] = this.#emitters;
    return first === undefined ? action() : first.call(name, args, action);
  }
}
