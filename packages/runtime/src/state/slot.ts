import type { ContainerDefinition } from '../adapters/adapter.js';
import { findContainer, isBeyondReach } from '../adapters/registry.js';
import type { PropertyListener } from '../base/intercept.js';
import { isObject } from '../base/peek.js';
import { notice, reportFailure } from '../base/report.js';
import { markSecret } from '../capture/redact.js';
import { ownerOf, type Member, type Owner } from '../owners/owner.js';
import { Connection } from './connection.js';
import { ABSENT, Source, type Place, type Writer } from './source.js';

/** Containers that some member has watched. Only the first can be the one that made it. */
const seen = /* @__PURE__ */ new WeakSet<object>();

export function slotsOf(owner: Owner): Map<string, Slot> {
  return owner.members as Map<string, Slot>;
}

/** Makes a container a secret through every reference, with its actions if it is an owner itself. */
function hide(container: object): void {
  const owner = ownerOf(markSecret(container));
  if (owner !== undefined) owner.secret = true;
}

/** A field, key or variable. It logs the value it holds or, if that is a container, what that reports. */
export class Slot implements Member, Writer, PropertyListener {
  readonly source: Source;
  connection: Connection | undefined;
  /** Assigns to the field or variable. Undefined for a constant. */
  assign: ((value: unknown) => void) | undefined;
  /** Its owner made the container, so a subscription to it shows that the owner is in use. */
  #made = false;
  #container: object | undefined;
  #started = false;

  constructor(name: string, place: Place, key: string = name) {
    this.source = new Source(name, place);
    slotsOf(place.owner).set(key, this);
    place.owner.open();
  }

  /** Whether it holds a subject, store or signal, even one that another member logs. */
  get holdsContainer(): boolean {
    return this.#container !== undefined;
  }

  holds(container: unknown): boolean {
    return container !== undefined && container === this.#container;
  }

  /** Its own source, and those of a store's keys. */
  get sources(): Source[] {
    return [this.source, ...(this.connection?.keyed.values() ?? [])];
  }

  /** Takes an initial value. Only a container's is logged. `made`: the value is the owner's own creation. */
  init(value: unknown, made = false): void {
    if (this.#hold(value, made)) return;
    if (this.#started && !this.source.place.owner.building) this.source.skip(value);
    else if (this.source.place.site.module.observeFlow) this.source.begin(value);
    this.#started = true;
  }

  /** Takes a value as the initial one, in place of the one that a base class gave the field. */
  restart(value: unknown): void {
    this.#started = false;
    this.init(value);
  }

  set(value: unknown): void {
    const { owner, site } = this.source.place;
    if (owner.building) return this.init(value);
    if (!site.module.observeFlow) return void this.#hold(value, false);
    this.#started = true;
    if (owner.ended || !owner.used) {
      // Disposal and StrictMode's twin are judged by changes, and the same primitive again is none.
      if (!isObject(value) && Object.is(value, this.source.value)) return;
      owner.use();
    }
    if (!this.#hold(value, false)) this.source.set(value);
  }

  /** `set`, for callers that the app's own code runs. `harmless` would slow down every write. */
  written(value: unknown): void {
    try {
      this.set(value);
    } catch (error) {
      reportFailure(Slot, error);
    }
  }

  displaced(): void {
    const { name, place } = this.source;
    if (this.#container !== undefined) this.#letGo(this.#container);
    this.#breakHistory();
    this.assign = undefined;
    notice(
      `${place.owner.identity.name}.${name} is no longer logged, since other code has made it an accessor. ` +
        'If a state library did that, mark the subclass that calls it, or the value that it returns.',
    );
  }

  /** The field has been deleted. */
  remove(): void {
    this.set(ABSENT);
    this.source.removable = true;
  }

  /** The code has run something that may have changed the value in place. */
  changed(): void {
    const { owner } = this.source.place;
    if (this.#container !== undefined) return this.connection?.recheck();
    if (!isObject(this.source.value)) return;
    if (owner.building) return this.source.begin(this.source.value);
    owner.use();
    this.source.recheck(false);
  }

  /** Makes the container's keys the owner's own. */
  connectAsOwner(container: object, definition: ContainerDefinition): void {
    this.#connect(container, definition, true, true);
  }

  write(values: ReadonlyMap<Source, unknown>): void {
    this.assign?.(values.get(this.source));
  }

  release(): void {
    if (!this.#made) this.connection?.stop();
  }

  rewatch(): void {
    this.connection?.start(true);
  }

  /** Follows the value if it is a container, and lets go of the one before. Returns whether it is one. */
  #hold(value: unknown, made: boolean): boolean {
    if (this.#container !== undefined && value === this.#container) return true;
    const definition = isObject(value) ? findContainer(value) : undefined;
    if (this.#container !== undefined) {
      this.#letGo(this.#container);
    }
    if (definition === undefined) {
      this.source.writer = this.assign && this;
      return false;
    }
    if (this.#started) this.#breakHistory();
    this.#connect(value as object, definition, made, false);
    return true;
  }

  #letGo(container: object): void {
    const { connection } = this;
    connection?.stop();
    for (const source of this.sources) source.close();
    this.connection = this.#container = this.source.container = undefined;
    this.#breakHistory();
    if (connection === undefined) return;
    // Another member that holds it has been silent, so as not to log it twice.
    const heir = [...slotsOf(this.source.place.owner).values()].find((slot) => slot.holds(container));
    if (heir !== undefined) heir.#connect(container, connection.definition, false, false);
  }

  /** A value from before the member was given another container cannot be written into this one. */
  #breakHistory(): void {
    this.source.skip(ABSENT);
    this.source.writer = undefined;
  }

  #connect(container: object, definition: ContainerDefinition, made: boolean, isOwner: boolean): void {
    const { owner } = this.source.place;
    this.#container = this.source.container = container;
    if (this.source.secret) hide(container);
    this.source.removable = false;
    this.#started = true;
    const hasOtherName = [...slotsOf(owner).values()].some(
      (slot) => slot.connection?.container === container,
    );
    const logsItself = !isOwner && ownerOf(container) !== undefined && ownerOf(container) !== owner;
    // A component's `const [store] = useState(…)` says less of what it holds than the component's own name does.
    if (logsItself)
      ownerOf(container)!.heldAs(
        owner.receiver === undefined && /^(?:store|state|api)$/.test(this.source.name)
          ? owner.identity.name
          : this.source.name,
      );
    if (hasOtherName || logsItself) return;
    if (
      isBeyondReach(
        container,
        this.source.place.site.auto ? undefined : `${owner.identity.name}.${this.source.name}`,
      )
    )
      return;
    this.#made = made && !seen.has(container);
    seen.add(container);
    this.connection = new Connection(container, definition, this.source, isOwner, this.#made);
    this.connection.start(false);
  }
}
