import { randomBytes } from 'node:crypto';
import { Agent, get, type IncomingMessage } from 'node:http';
import { LOOPBACK } from './guards.js';
import { isProof, NONCE_HEADER, PROOF_HEADER, proofOf } from './proofs.js';
import type { ServerRecord } from './records.js';

/** Whatever has the server's port is not that server, or nothing has it. */
export class ServerGone extends Error {}

function connect({ port, token }: ServerRecord, path: string, signal: AbortSignal): Promise<IncomingMessage> {
  const nonce = randomBytes(16).toString('hex');
  const headers = { [NONCE_HEADER]: nonce, [PROOF_HEADER]: proofOf('command', token, nonce) };
  return new Promise((resolve, reject) => {
    // The global agent may have been told to use a proxy.
    get({ host: LOOPBACK, port, path, headers, signal, agent: new Agent() }, (response) => {
      if (isProof(response.headers[PROOF_HEADER], 'server', token, nonce)) return resolve(response);
      response.destroy();
      reject(new ServerGone());
    }).on('error', reject);
  });
}

/**
 * The JSON lines of a dev server's response, read only as fast as they are taken. Throws `ServerGone` if the server is
 * not there, or goes before the response has ended. It ends quietly once `signal` has aborted.
 */
export async function* request<Line>(
  server: ServerRecord,
  path: string,
  signal: AbortSignal,
): AsyncGenerator<Line, void> {
  try {
    let rest = '';
    for await (const chunk of (await connect(server, path, signal)).setEncoding('utf8')) {
      const lines = (chunk as string).split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop()!;
      for (const line of lines) yield JSON.parse(line) as Line;
    }
  } catch (error) {
    if (!signal.aborted) throw new ServerGone(undefined, { cause: error });
  }
}
