import { Frame, within } from '../../calls/frame.js';
import { noticePasswordFields } from '../../capture/secrets/typed.js';
import type { Location } from '../../log/entry.js';
import type { DebuggableOptions } from '../../owners/options.js';
import { Owner } from '../../owners/owner.js';
import type { Site } from '../../owners/sites.js';
import { noteMount } from '../../rewind/mounts.js';
import { isUnloggedChange } from '../../state/links.js';
import { Slot } from '../../state/slot.js';
import type { Commit } from './commits.js';
import { takePlace } from './fibers.js';
import { renderingFiber } from './internals.js';
import { markTracked, type Tracked } from './tracked.js';
import { DERIVED, logUnder, type RenderCauses, type Updates } from './updates.js';

/** One state or annotated local, as one render has seen it. */
export interface Note {
  readonly site: Site;
  readonly read: () => unknown;
  readonly write?: (value: unknown) => void;
  readonly updates?: Updates;
  /** How an update that does not show its result is matched: to the next change, or only to the next commit. */
  readonly awaits?: 'change' | 'commit';
}

type Dependencies = Map<Location, readonly unknown[] | undefined>;

/** What one render has seen. It is logged only if React commits that render. */
export interface Render {
  readonly scope: Scope;
  readonly notes: Note[];
  /** Those of its effects. */
  dependencies: Dependencies | undefined;
  commit: Commit | undefined;
}

const isAlways = (): boolean => true;

/** A first value may be the default of a password field, so the first scope that a commit mounts looks at those. */
let hasNewScopes = false;

/** A mounted component or hook. */
export class Scope implements Tracked {
  readonly owner: Owner;
  /** The render that ran last, until it is committed. */
  #rendered: Render | undefined;
  /** The dependencies that each of its effects last ran with. */
  readonly lastDependencies: Dependencies = new Map();
  /** The render that was committed last. Once the scope is unmounted, only the commit that did that. */
  latest: Pick<Render, 'dependencies' | 'commit'> | undefined;
  /** By name, since a hot reload brings new sites to the same component. */
  readonly #slots = new Map<string, { slot: Slot; value: unknown }>();
  readonly #key: string;
  /** The fiber that it was made in. It is needed only until the first commit. */
  #fiber = renderingFiber();
  #place: string | undefined;
  #hasCommitted = false;

  constructor(site: Site, options: DebuggableOptions | undefined) {
    this.#key = site.key;
    this.owner = new Owner(site.name, undefined, site.module.redaction, { ...site.options, ...options });
    markTracked(this, this);
    hasNewScopes = true;
  }

  get isMounted(): boolean {
    return this.#hasCommitted && !this.owner.ended;
  }

  noteRender(render: Render): Render {
    return (this.#rendered = render);
  }

  logState(logged: (name: string, sequence: number | undefined) => void, renderCauses: RenderCauses): void {
    if (!this.isMounted || this.#rendered === undefined) return;
    for (const note of this.#rendered.notes) {
      const known = this.#slots.get(note.site.name);
      if (note.updates === undefined || known === undefined || Object.is(known.value, note.read())) continue;
      const { source } = known.slot;
      const { link } = source;
      this.#take([note], renderCauses);
      logged(note.site.name, source.link === link || isUnloggedChange(source.link) ? undefined : source.link);
    }
  }

  commit(notes: readonly Note[]): void {
    if (this.#rendered?.notes === notes) this.#rendered = undefined;
    if (this.isMounted) return this.#take(notes);
    if (hasNewScopes && notes.length > 0) {
      hasNewScopes = false;
      noticePasswordFields();
    }
    if (this.#fiber && notes.length > 0) this.#place = takePlace(this.#fiber, this.#key);
    this.#hasCommitted = true;
    this.#fiber = undefined;
    // Fast Refresh cleans up every effect, and so ends a scope that stays mounted.
    this.owner.reopen();
    if (notes.length > 0)
      noteMount(this.owner, { place: this.#place, isState: isAlways }, () => this.#take(notes));
  }

  #take(notes: readonly Note[], renderCauses?: RenderCauses): void {
    for (const note of notes) {
      const { site, read, write, updates, awaits } = note;
      const value = read();
      const known = this.#slots.get(site.name);
      const slot =
        known?.slot ??
        new Slot(site.name, {
          owner: this.owner,
          site,
          location: site.location,
          secret: site.data.secret === true,
        });
      slot.assign = write;
      if (known === undefined) this.#logInitial(slot, value);
      else if (!Object.is(known.value, value)) this.#logChange(slot, value, note, renderCauses);
      else if (awaits === 'commit') updates?.takeLatest();
      if (updates !== undefined) updates.committed = value;
      if (known === undefined) this.#slots.set(site.name, { slot, value });
      else known.value = value;
    }
  }

  #logChange(slot: Slot, value: unknown, { updates, awaits }: Note, renderCauses?: RenderCauses): void {
    const log = (): void => slot.set(value);
    const authors = awaits === undefined ? updates?.take(value) : updates?.takeLatest();
    if (authors !== undefined) logUnder(authors, log, renderCauses);
    // With no update of its own, an optimistic value follows the state that it stands in for.
    else if (awaits === 'commit') logUnder({ frame: DERIVED, others: [] }, log, renderCauses);
    // Whatever is running when React commits a state need not be what changed it.
    else if (updates !== undefined) within(new Frame(undefined), log);
    else log();
  }

  #logInitial(slot: Slot, value: unknown): void {
    if (slot.source.place.site.isChangeDriven) return slot.init(value);
    const { used } = this.owner;
    slot.set(value);
    slot.source.firstLink ||= slot.source.link;
    this.owner.used = used;
  }
}
