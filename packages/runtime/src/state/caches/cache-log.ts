import { frameForNow, isRecording } from '../../calls/cause.js';
import type { Frame } from '../../calls/frame.js';
import { openCall } from '../../calls/open-calls.js';
import { capture } from '../../capture/capture.js';
import { formatLiteral } from '../../capture/format.js';
import { MARKED } from '../../capture/redact.js';
import { HIDDEN, redactText } from '../../capture/secrets/text.js';
import type { Owner } from '../../owners/owner.js';
import { Module, Site } from '../../owners/sites.js';
import { UNCHANGED } from '../links.js';
import { Slot } from '../slot.js';
import type { Place, Source } from '../source.js';
import { CachedKey, type KeyAccess } from './cached-key.js';

/** Characters of a key after which its name is cut. */
const NAME_LENGTH = 200;
/** Removed keys that time travel can name one by one. */
const REMOVED_KEYS = 500;

interface CallOptions {
  /** Its arguments are the app's values, so it is logged at once, while they are as they were passed. */
  readonly takesValues?: boolean;
  /** It acts on a secret key, so those values and its result are hidden. */
  readonly isSecret?: boolean;
}

/** The owner of a cache of server data: a source for each key, and the calls that act on them. */
export class CacheLog {
  readonly owner: Owner;
  readonly #place: Place;
  readonly #sites = new Map<string, Site>();
  /** The names of the keys that have left the cache, oldest first. */
  readonly #removed = new Map<string, Source>();
  readonly #names = new WeakMap<Source, string>();
  #namesakes = 1;
  #forgotten: Source | undefined;

  /** `declared` is where the cache was made, marked or found. */
  constructor(owner: Owner, declared: Site) {
    // As under `auto`, an operation that turns out to do nothing leaves no entry.
    const module = new Module({ ...declared.module.data, auto: true });
    const site = new Site(module, { name: declared.name, at: declared.data.at, auto: true }, declared);
    this.owner = owner;
    this.#place = { owner, site, location: site.location, secret: false };
  }

  /** A key as text, without its secrets. */
  nameOf(key: unknown): string {
    const { redaction, secret } = this.owner;
    if (secret) return HIDDEN;
    const text =
      typeof key === 'string'
        ? redactText(key, redaction)
        : formatLiteral(capture(key, redaction), NAME_LENGTH);
    return text.length > NAME_LENGTH ? `${text.slice(0, NAME_LENGTH)}…` : text;
  }

  /** Whether a key says that its data is a secret, as `['auth', 'token']` does. */
  namesSecret(key: unknown): boolean {
    return Array.isArray(key) && key.some((part) => this.owner.redaction.hidesWhatIsLabelled(part));
  }

  /** Adds a key that has no state yet. Keys whose names are alike once cut or redacted are numbered. */
  add(text: string, isSecret: boolean, access?: KeyAccess): CachedKey {
    let name = text;
    if (this.#isTaken(name)) name = `${text} #${++this.#namesakes}`;
    const earlier = this.#removed.get(name);
    this.#removed.delete(name);
    const { source } = new Slot(name, { ...this.#place, secret: isSecret }, memberKey(name));
    source.link = earlier?.link ?? UNCHANGED;
    this.#names.set(source, name);
    return new CachedKey(source, access);
  }

  remove(key: CachedKey): void {
    if (key.isRemoved) return;
    key.remove();
    this.#removed.set(this.#names.get(key.source)!, key.source);
    if (this.#removed.size > REMOVED_KEYS) this.#forgetOldest();
  }

  /** Opens a call under the running one. See open-calls.ts. */
  open(name: string, args: readonly unknown[], { takesValues, isSecret }: CallOptions = {}): Frame {
    if (!isRecording()) return frameForNow();
    const id = `${name} ${takesValues} ${isSecret}`;
    const site =
      this.#sites.get(id) ??
      new Site(
        this.#place.site.module,
        {
          name,
          at: this.#place.site.data.at,
          ...(!takesValues && { auto: true }),
          ...(isSecret && { results: [MARKED] }),
          ...(isSecret && takesValues && { params: [[MARKED]], rest: true }),
        },
        this.#place.site,
      );
    this.#sites.set(id, site);
    // A secret owner's arguments are hidden wherever they turn up again, which must not befall a word like "interval".
    return openCall(site, this.owner, this.owner.secret && !takesValues ? [] : args);
  }

  #isTaken(name: string): boolean {
    return this.owner.members.has(memberKey(name)) && !this.#removed.has(name);
  }

  /** One source stands for all the keys that are no longer named, so that time travel still says that they are missing. */
  #forgetOldest(): void {
    const [name, { link }] = this.#removed.entries().next().value!;
    this.#removed.delete(name);
    this.owner.members.delete(memberKey(name));
    this.#forgotten ??= new Slot('keys that left the cache long ago', this.#place).source;
    this.#forgotten.link = Math.max(this.#forgotten.link, Math.floor(link) - 0.5);
  }
}

/** The owner may have a member of its own already: the variable that holds the cache. */
function memberKey(name: string): string {
  return `key ${name}`;
}
