import type { IncomingHttpHeaders } from 'node:http';
import { isProof, NONCE_HEADER, PROOF_HEADER } from './proofs.js';

export const LOOPBACK = '127.0.0.1';

/** Bytes of a request's line and headers, beyond which Node refuses it. */
export const LARGEST_REQUEST = 2048;

export interface GuardedRequest {
  readonly method?: string;
  readonly headers: IncomingHttpHeaders;
  readonly socket: { readonly remoteAddress?: string; readonly localPort?: number };
}

export interface Refusal {
  readonly status: number;
  readonly reason: string;
}

/** Why a request is not answered, or undefined if it is. */
export function refusalOf({ method, headers, socket }: GuardedRequest, token: string): Refusal | undefined {
  if (socket.remoteAddress !== LOOPBACK) return { status: 403, reason: 'Only this machine is answered.' };
  // A site can point its own name at this machine, but a browser then sends that name.
  if (headers.host !== `${LOOPBACK}:${socket.localPort}`)
    return { status: 403, reason: 'The Host is foreign.' };
  // Only browsers send one, and no page has any business here.
  if (headers.origin !== undefined) return { status: 403, reason: 'The Origin is foreign.' };
  if (Number(headers['content-length'] ?? 0) > 0 || headers['transfer-encoding'] !== undefined)
    return { status: 413, reason: 'A request has no body.' };
  if (method !== 'GET') return { status: 405, reason: 'The channel is read-only.' };
  const nonce = headers[NONCE_HEADER];
  if (typeof nonce !== 'string' || !isProof(headers[PROOF_HEADER], 'command', token, nonce))
    return { status: 401, reason: 'The token is missing or wrong.' };
  return undefined;
}
