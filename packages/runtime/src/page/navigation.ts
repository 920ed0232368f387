import { harmless } from '../base/report.js';
import { prepareToKeep } from '../calls/cause.js';
import { Frame, within } from '../calls/frame.js';
import { markAsReply } from '../calls/replies.js';
import { preciseNow } from '../log/clock.js';
import { Slot } from '../state/slot.js';
import { showAddress } from './addresses.js';
import { listen } from './listen.js';
import { frameForAction, type PagePlace } from './recording.js';
import { wrapMethod } from './wrap-method.js';

/** Milliseconds within which the browser acts on `history.back()` or a link, if there is anywhere to go. */
const PATIENCE = 1000;

/** A navigation that has been asked for, and that the browser makes a little later. */
interface Expected {
  readonly frame: Frame | undefined;
  readonly time: number;
  /** Where a link leads. A step through the history may lead anywhere. */
  readonly href?: string;
}

/** The page's address, as a value that cannot be written. */
class Address {
  readonly #place: PagePlace;
  readonly #slot: Slot;
  #href = window.location.href;
  #expected: Expected | undefined;
  /** The entry of the latest change, if that was logged. */
  sequence: number | undefined;

  constructor(place: PagePlace) {
    this.#place = place;
    this.#slot = new Slot('location', { ...place, location: undefined, secret: false, role: 'navigation' });
    this.#slot.init(showAddress(this.#href, place.owner.redaction));
  }

  expect(href?: string): void {
    this.#expected = { frame: frameForAction(), time: preciseNow(), href };
    prepareToKeep(this.#expected.frame);
  }

  /** Logs the address if it has changed. `isDirect`: the running code has done that, and not the browser. */
  readonly check = harmless((isDirect: boolean): void => {
    const { href } = window.location;
    if (href === this.#href) return;
    const expected = this.#expected;
    const isExpected =
      expected && preciseNow() - expected.time < PATIENCE && (expected.href ?? href) === href;
    const direct = isDirect ? frameForAction() : undefined;
    const isLink = isExpected && expected.href !== undefined && !direct?.hasCause;
    const frame = isLink || (isExpected && !isDirect) ? expected.frame : direct;
    this.#href = href;
    this.#expected = undefined;
    const { source } = this.#slot;
    const before = source.link;
    within(frame ?? new Frame(undefined), () =>
      this.#slot.set(showAddress(href, this.#place.owner.redaction)),
    );
    this.sequence = source.link !== before && Number.isInteger(source.link) ? source.link : undefined;
  });
}

let isInHistoryCall = false;

function watchHistory(address: Address): void {
  // A router may have put a method of its own on the object, which calls the prototype's as it was.
  const { history } = window;
  const holderOf = (method: string): object =>
    Object.hasOwn(history, method) ? history : (Object.getPrototypeOf(history) as object);
  for (const method of ['pushState', 'replaceState'])
    wrapMethod(holderOf(method), method, (call) => {
      isInHistoryCall = true;
      try {
        return call();
      } finally {
        isInHistoryCall = false;
        address.check(true);
      }
    });
  for (const method of ['back', 'forward', 'go'])
    wrapMethod(holderOf(method), method, (call) => {
      harmless(() => address.expect())();
      return call();
    });
}

export function recordNavigation(place: PagePlace): void {
  const address = new Address(place);
  watchHistory(address);
  listen('click', (event) => {
    const link = event.composedPath().find((it) => (it as Element).localName === 'a') as
      | HTMLAnchorElement
      | undefined;
    if (link?.hash) address.expect(link.href);
  });
  // Only this event tells of `location.hash = …` while the code that assigned it still runs.
  (window as { navigation?: EventTarget }).navigation?.addEventListener('currententrychange', (event) => {
    if (!isInHistoryCall) address.check((event as { navigationType?: string }).navigationType !== 'traverse');
  });
  for (const type of ['popstate', 'hashchange'] as const)
    listen(type, (event) => {
      address.check(false);
      const { newURL = window.location.href } = event as Partial<HashChangeEvent>;
      if (newURL === window.location.href) markAsReply(event, address.sequence);
    });
}
