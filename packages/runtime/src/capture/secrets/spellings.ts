import { LAYERS, unescape } from './escapes.js';

/** Below this length, a piece of base64 could be a piece of anything. */
const SHORTEST_BASE64 = 7;
/** A longer secret is a token or a key, which nobody encodes again. */
const LONGEST_ENCODED = 200;

/** The characters of base64 that depend on the secret alone, for each of the three places where it may start. */
function inBase64(secret: string): string[] {
  // `btoa` takes Latin-1 as it is, and other encoders write UTF-8.
  const utf8 = encodeURIComponent(secret.replace(/\p{Surrogate}/gu, '\ufffd')).replace(
    /%(..)/g,
    (_, hex: string) => String.fromCharCode(parseInt(hex, 16)),
  );
  const encodings = utf8 === secret || /[\u0100-\uffff]/.test(secret) ? [utf8] : [utf8, secret];
  return encodings
    .flatMap((bytes) =>
      [0, 1, 2].map((lead) =>
        btoa(' '.repeat(lead) + bytes).slice(
          Math.ceil((lead * 4) / 3),
          Math.floor(((lead + bytes.length) * 4) / 3),
        ),
      ),
    )
    .filter((piece) => piece.length >= SHORTEST_BASE64);
}

/** What to search for to find a secret. Unescaping a text also changes what only looks like an escape in the secret. */
export function spellingsOf(secret: string): string[] {
  const spellings = [secret];
  for (let layer = 0; layer < LAYERS; layer++) spellings.push(unescape(spellings[layer]!));
  return [...new Set([...spellings, ...(secret.length > LONGEST_ENCODED ? [] : inBase64(secret))])];
}
