import { createHmac, timingSafeEqual } from 'node:crypto';

/*
 * The token itself never travels. The command sends a random nonce and a proof made from it, and the server replies with
 * another proof. So a program that has taken over a dead server's port learns nothing, and cannot pass for that server.
 */

export const NONCE_HEADER = 'debuggable-nonce';
export const PROOF_HEADER = 'debuggable-proof';

type Side = 'command' | 'server';

export function proofOf(side: Side, token: string, nonce: string): string {
  return createHmac('sha256', token).update(`${side} ${nonce}`).digest('hex');
}

export function isProof(given: unknown, side: Side, token: string, nonce: string): boolean {
  if (typeof given !== 'string') return false;
  const actual = Buffer.from(given);
  const expected = Buffer.from(proofOf(side, token, nonce));
  return actual.length === expected.length && timingSafeEqual(actual, expected);
}
