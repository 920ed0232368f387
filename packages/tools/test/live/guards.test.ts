import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { createServer, request, type IncomingHttpHeaders, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readLiveLog } from '../../src/live/client.ts';
import { serversFor } from '../../src/live/find-servers.ts';
import { refusalOf } from '../../src/live/guards.ts';
import { Pages } from '../../src/live/pages.ts';
import { NONCE_HEADER, PROOF_HEADER, proofOf } from '../../src/live/proofs.ts';
import { readRecords, writeRecord, type ServerRecord } from '../../src/live/records.ts';
import { HOME, project, serve, urlOf } from './support.ts';

const RECORDS = join(HOME, '.cache/debuggable-live');

function signed(token: string): Record<string, string> {
  return { [NONCE_HEADER]: 'n', [PROOF_HEADER]: proofOf('command', token, 'n') };
}

async function theRecord(): Promise<ServerRecord> {
  await expect.poll(readRecords).toHaveLength(1);
  return readRecords()[0]!;
}

function statusOf(
  port: number,
  headers: OutgoingHttpHeaders,
  method = 'GET',
  body?: string,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port, path: '/pages', method, headers }, (response) =>
      resolve(response.resume().statusCode),
    )
      .on('error', reject)
      .end(body);
  });
}

test('answers only a small GET with the token, from no browser', async () => {
  await serve(project());
  const { port, token } = await theRecord();
  const good = signed(token);
  expect(await statusOf(port, {})).toBe(401);
  expect(await statusOf(port, signed('wrong'))).toBe(401);
  expect(await statusOf(port, { ...good, [PROOF_HEADER]: proofOf('server', token, 'n') })).toBe(401);
  expect(await statusOf(port, { ...good, host: `shop.example:${port}` })).toBe(403);
  expect(await statusOf(port, { ...good, origin: 'https://shop.example' })).toBe(403);
  expect(await statusOf(port, { ...good, origin: 'null' })).toBe(403);
  expect(await statusOf(port, { ...good, padding: 'x'.repeat(3000) })).toBe(431);
  expect(await statusOf(port, good, 'POST', 'x'.repeat(3000))).toBe(413);
  expect(await statusOf(port, good, 'DELETE')).toBe(405);
  expect(await statusOf(port, good)).toBe(200);
});

test('answers only on loopback', () => {
  const from = (remoteAddress?: string) =>
    refusalOf(
      {
        method: 'GET',
        headers: { host: '127.0.0.1:1', ...signed('t') },
        socket: { remoteAddress, localPort: 1 },
      },
      't',
    );
  expect(from('127.0.0.1')).toBeUndefined();
  for (const address of ['192.0.2.7', '::ffff:192.0.2.7', '2001:db8::1', undefined])
    expect(from(address)?.status).toBe(403);
});

test('the token file is for its user alone, and Vite does not serve it even with its checks off', async () => {
  const url = urlOf(await serve(project(), {}, { server: { fs: { strict: false } } }));
  await theRecord();
  const file = join(
    RECORDS,
    readdirSync(RECORDS).find((name) => name.endsWith('.pem'))!,
  );
  expect([statSync(RECORDS).mode & 0o777, statSync(file).mode & 0o777]).toEqual([0o700, 0o600]);
  expect(await (await fetch(`${url}@fs${RECORDS}/.gitignore?raw`)).text()).toContain('*');
  const escaped = file.replace(/[0-9a-f](?=\w*\.pem)/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
  for (const path of [`@fs${file}`, `@fs${file}?raw`, `@fs${escaped}`, `@id/${file}?import&raw`])
    expect((await fetch(url + path)).status).toBe(403);
});

test('a folder that others can write in is neither used nor believed', async () => {
  const folder = project();
  onTestFinished(writeRecord('planted', { pid: process.pid, root: folder, port: 1, token: 't' }));
  chmodSync(RECORDS, 0o777);
  vi.stubEnv('TMPDIR', folder);
  onTestFinished(() => {
    chmodSync(RECORDS, 0o700);
    vi.stubEnv('TMPDIR', undefined);
  });
  expect(readRecords()).toEqual([]);
  await serve(folder);
  expect((await theRecord()).token).not.toBe('t');
  expect(readdirSync(RECORDS).sort()).toEqual(['.gitignore', 'planted.pem']);
});

test("a program on a dead server's port gets no token, and is not believed", async () => {
  const heard: IncomingHttpHeaders[] = [];
  const squatter = createServer(({ headers }, response) => {
    heard.push(headers);
    response.setHeader(PROOF_HEADER, headers[PROOF_HEADER]!).end('{"pages":[],"clients":0}\n');
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void squatter.close());
  await once(squatter, 'listening');
  const record = { root: project(), port: (squatter.address() as AddressInfo).port, token: 'the-old-token' };

  writeRecord('dead', { ...record, pid: spawnSync(process.execPath, ['-v']).pid });
  writeFileSync(join(RECORDS, 'damaged.pem'), 'null');
  await expect(readLiveLog(record.root)).rejects.toThrow('No Vite dev server');
  expect(heard).toEqual([]);
  expect(readdirSync(RECORDS)).not.toContain('dead.pem');

  // Another process may have been given the dead one's id.
  onTestFinished(writeRecord('reused', { ...record, pid: process.pid }));
  await expect(readLiveLog(record.root)).rejects.toThrow('No Vite dev server');
  expect(heard).toHaveLength(1);
  expect(JSON.stringify(heard)).not.toContain(record.token);
});

test('only the page that was asked may answer, and nonsense is ignored', async () => {
  const pages = new Pages();
  const peer = () => ({ send: vi.fn(), socket: { once() {} } });
  const [asked, other] = [peer(), peer()];
  for (const nonsense of [null, 7, { type: 'here' }, { type: 'part', id: 1 }])
    pages.receive(nonsense as any, other);
  expect(await pages.callRoll()).toEqual([]);

  pages.receive({ type: 'here', tab: 'a', load: 1, idle: 0, origin: '' }, asked);
  const response = { once() {}, flushHeaders() {}, end: vi.fn() };
  pages.ask((await pages.callRoll())[0]!.id, 'log', response as any);
  const answer = { type: 'part', id: asked.send.mock.lastCall![1].id, part: { type: 'caught-up' } } as const;
  pages.receive(answer, other);
  expect(response.end).not.toHaveBeenCalled();
  pages.receive(answer, asked);
  expect(response.end).toHaveBeenCalledWith('{"type":"caught-up"}\n');
});

test('a folder of a monorepo means its own servers', () => {
  const repo = project('', '.', {
    'apps/web/package.json': '{}',
    'apps/web-admin/package.json': '{}',
    'apps/api/package.json': '{}',
  });
  mkdirSync(join(repo, 'apps/web/src'));
  const records = ['apps/web', 'apps/web-admin'].map((root) => ({ root: join(repo, root) }) as ServerRecord);
  const meant = (folder: string) =>
    serversFor(join(repo, folder), records).map((record) => records.indexOf(record));
  expect(['.', 'src', 'apps/web/src', 'apps/web-admin', 'apps/api'].map(meant)).toEqual([
    [0, 1],
    [0, 1],
    [0],
    [1],
    [],
  ]);
});
