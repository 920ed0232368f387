// The dev server's side of the live channel. There is no compatibility promise for this entry.
import { randomBytes } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { unescape } from 'node:querystring';
import { LIVE_EVENT, type Question } from 'debuggable/internal/live-page';
import type { ViteDevServer } from 'vite';
import { LARGEST_REQUEST, LOOPBACK, refusalOf } from './guards.js';
import { Pages, type Roll } from './pages.js';
import { NONCE_HEADER, PROOF_HEADER, proofOf } from './proofs.js';
import { newRecordName, readRecords, writeRecord } from './records.js';

const QUESTION_PATH = /^\/pages\/(\d+)\/(log|state|follow)$/;

/**
 * Lets the `debuggable` command read the pages of a dev server, through Vite's own socket. The command connects to a
 * port of its own in the server's process. Vite's port would not do: it may use https, be open to the network or
 * tunnelled to the internet, and in middleware mode Vite does not know it.
 */
export function serveLiveChannel(server: ViteDevServer): void {
  // A restart puts the parts of a new server in this object.
  const { ws, httpServer, config } = server;
  const token = randomBytes(32).toString('hex');
  const recordName = newRecordName();
  const pages = new Pages();
  let removeRecord: (() => void) | undefined;

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const refusal = refusalOf(request, token);
    if (refusal) return void response.writeHead(refusal.status, { connection: 'close' }).end(refusal.reason);
    response.setHeader(PROOF_HEADER, proofOf('server', token, request.headers[NONCE_HEADER] as string));
    const [, page, question] = QUESTION_PATH.exec(request.url!) ?? [];
    if (question !== undefined) return pages.ask(Number(page), question as Question, response);
    if (request.url !== '/pages') return void response.writeHead(404).end();
    const roll: Roll = { pages: await pages.callRoll(), clients: ws.clients.size };
    response.end(`${JSON.stringify(roll)}\n`);
  }

  const listener = createServer({ maxHeaderSize: LARGEST_REQUEST }, (request, response) => {
    answer(request, response).catch(() => response.destroy());
  }).unref();

  function close(): void {
    removeRecord?.();
    process.off('exit', close);
    listener.close();
    listener.closeAllConnections();
  }

  function fail(error: Error): void {
    close();
    config.logger.warn(`[Debuggable] The debuggable command cannot reach this server: ${error.message}.`);
  }

  listener.on('error', fail).once('listening', () => {
    try {
      // Ctrl+C gives a server no time to remove its file, so each one clears up after those before it.
      readRecords();
      const { port } = listener.address() as AddressInfo;
      removeRecord = writeRecord(recordName, {
        pid: process.pid,
        root: realpathSync(config.root),
        port,
        token,
      });
      process.once('exit', close);
    } catch (error) {
      fail(error as Error);
    }
  });
  const open = (): unknown => listener.listen({ host: LOOPBACK, port: 0, exclusive: true });
  if (httpServer) httpServer.once('listening', open);
  else open();

  ws.on(LIVE_EVENT, (message, peer) => {
    try {
      pages.receive(message, peer);
    } catch {
      // Vite would let the error end the process. Only a client that is no page of ours can cause one.
      peer.socket.terminate();
    }
  });
  // Before Vite 8, no hook tells which server has closed, and in middleware mode no event does either.
  const closeSocket = ws.close;
  ws.close = () => {
    close();
    return closeSocket.call(ws);
  };
  // With `fs.strict: false`, Vite serves any file of the machine.
  server.middlewares.use((request, response, next) => {
    if (
      unescape(request.url ?? '')
        .toLowerCase()
        .includes(recordName)
    )
      response.writeHead(403).end();
    else next();
  });
}
