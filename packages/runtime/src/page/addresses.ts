import type { Redaction } from '../capture/redact.js';
import { maskText } from '../capture/secrets/text.js';

/** Characters that are shown of an address. A `data:` address may have millions. */
const LENGTH = 500;
/** Characters beyond those that are searched, for a secret that the cut would split. */
const MARGIN = 2000;

/** What dev servers and their clients ask for, and where an exporter of spans sends the log itself. */
const TOOLING =
  /\/(?:@vite\/|__vite|__open-in-editor|__nextjs|__webpack_hmr|_next\/static\/(?:webpack|development)\/|_rspack\/|lazy-compilation-using-)|\.hot-update\.js(?:on)?$|\/v1\/traces$/;

export function isTooling(address: string): boolean {
  return TOOLING.test(address.slice(0, LENGTH).split(/[?#]/, 1)[0]!);
}

function withoutOwnOrigin(address: string): string {
  const place = typeof window === 'undefined' ? globalThis.location : window.location;
  if (place === undefined || !URL.canParse(address, place.href)) return address;
  const base = typeof document === 'undefined' ? place.href : document.baseURI;
  const { href } = new URL(address, base);
  return href.startsWith(`${place.origin}/`) ? href.slice(place.origin.length) : href;
}

/** An address as the log shows it: bounded, redacted, and with no origin if that is the page's own. */
export function showAddress(address: string, redaction: Redaction): string {
  const isCut = address.length > LENGTH + MARGIN;
  const text = withoutOwnOrigin(isCut ? address.slice(0, LENGTH + MARGIN) : address);
  const shown = maskText(text, redaction, isCut, LENGTH) ?? [...text.slice(0, LENGTH)].join('');
  return text.length > LENGTH ? `${shown}…` : shown;
}
