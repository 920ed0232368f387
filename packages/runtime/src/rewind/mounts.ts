import { currentSequence } from '../log/recorded-entry.js';
import type { Owner } from '../owners/owner.js';
import type { Source } from '../state/source.js';
import { endLife, resumeLife } from './lives.js';

/** What a UI library's adapter says of an owner that is a component, or a part of one. */
export interface Mount {
  /**
   * Its position in the tree of components. The same component has the same place each time that it mounts
   * there. Undefined if the library does not tell.
   */
  readonly place: string | undefined;
  /** Whether a source is state that the library keeps. Any other is a mere field, such as a timer's id. */
  isState(source: Source): boolean;
}

export interface Mounting extends Mount {
  /** The latest sequence when the update that mounted it had ended, so its cause is no later than this. */
  readonly arrival: { readonly sequence: number };
  isMounted: boolean;
}

/** How time travel hears of components that come and go. */
export interface MountListener {
  /** It must call `begin`, which takes the component's first values. */
  mounted(owner: Owner, begin: () => void): void;
  /** Whether it is time travel that is unmounting the component, which is then no event in the app's history. */
  isPassing(owner: Owner): boolean;
}

const mountings = /* @__PURE__ */ new WeakMap<Owner, Mounting>();
let listener: MountListener | undefined;
let openArrival: { sequence: number } | undefined;

export function listenToMounts(next: MountListener | undefined): void {
  listener = next;
}

/** A child mounts before its parent logs the change that mounted it, so the sequence is read afterwards. */
function currentArrival(): Mounting['arrival'] {
  if (openArrival !== undefined) return openArrival;
  const arrival = (openArrival = { sequence: Infinity });
  queueMicrotask(() => {
    arrival.sequence = currentSequence();
    openArrival = undefined;
  });
  return arrival;
}

export function mountingOf(owner: Owner): Mounting | undefined {
  return mountings.get(owner);
}

/** The component is now in the page. `begin` takes its first values, if it has not got them yet. */
export function noteMount(owner: Owner, mount: Mount, begin: () => void = () => {}): void {
  const arrival = mountings.get(owner)?.arrival ?? currentArrival();
  mountings.set(owner, { ...mount, arrival, isMounted: true });
  resumeLife(owner);
  if (listener === undefined) begin();
  else listener.mounted(owner, begin);
}

export function noteUnmount(owner: Owner): void {
  const mounting = mountings.get(owner);
  if (!mounting?.isMounted) return;
  mounting.isMounted = false;
  if (mounting.place !== undefined && !listener?.isPassing(owner)) endLife(owner, mounting.place);
}
