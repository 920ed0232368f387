import { expect, test } from 'vitest';
import { rememberSecret } from '../../../dist/runtime/capture/secrets/known.js';
import { serializeLog, type LogEntry } from '../../../dist/runtime/index.js';
import { LogWriter } from '../../../dist/runtime/log/file/writer.js';
import { Adopter } from '../../../dist/runtime/loggers/workers/adopter.js';
import { Inbox } from '../../../dist/runtime/loggers/workers/inbox.js';

test('when a worker outruns its page, the oldest entries are dropped, and the log says how many', async () => {
  const logged: LogEntry[] = [];
  const inbox = new Inbox(new Adopter(() => (entry) => logged.push(entry)));
  const writer = new LogWriter();
  const owner = { name: 'Indexer', id: 1 };
  for (let sequence = 1; sequence <= 40; sequence++) {
    const entry = writer.entry({
      sequence,
      time: 1,
      kind: 'event',
      owner,
      name: 'tick',
      message: `tick ${sequence}`,
    });
    inbox.add({ worker: 'worker', lines: `{}${' '.repeat(1_000_000)}\n${entry}`, entries: 1 });
  }
  await expect.poll(() => logged.at(-1)?.message).toBe('tick 40');
  expect(logged).toHaveLength(32);
  expect(logged.slice(0, 2).map(({ message }) => message)).toEqual([
    expect.stringMatching(/^9 entries were left out/),
    'tick 10',
  ]);
});

test("a secret that only the page knows is hidden in a worker's entry, even if the page learns it later", () => {
  const logged: LogEntry[] = [];
  const call = {
    type: 'entry',
    run: 'a',
    sequence: 1,
    time: 1,
    kind: 'call',
    owner: { name: 'Hasher', id: 1 },
  };
  const lines = JSON.stringify({
    ...call,
    name: 'digest',
    message: 'digest(open5esame)',
    args: ['open5esame'],
  });
  new Adopter(() => (entry) => logged.push(entry)).adopt({ worker: 'worker', lines, entries: 1 });
  rememberSecret('open5esame');
  expect(logged.map(({ message }) => message)).toEqual(['digest([redacted])']);
  expect(serializeLog(logged)).not.toContain('open5esame');
});

test("a worker's entries keep the order in which their calls began, and their causes get the page's numbers", () => {
  const logged: LogEntry[] = [];
  const common = {
    time: 1,
    kind: 'call',
    owner: { name: 'Indexer', id: 1 },
    name: 'load',
    message: 'load()',
  } as const;
  const lines = serializeLog([
    { ...common, sequence: 9001, startOrder: 8 },
    { ...common, sequence: 9002, startOrder: 7, causes: [9000, 9001] },
  ]);
  new Adopter(() => (entry) => logged.push(entry)).adopt({ worker: 'worker', lines, entries: 2 });
  expect(logged.map(({ startOrder }) => startOrder)).toEqual([8, 7]);
  expect(logged[1].causes).toEqual([logged[0].sequence]);
});
