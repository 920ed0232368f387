import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseLog } from 'debuggable';
import { FileLogger } from 'debuggable/node';
import { beforeEach, expect, test } from 'vitest';
import { entry } from './entries.js';

let path: string;
const read = () => parseLog(readFileSync(path));
const open = (append?: boolean) => new FileLogger(path, { format: 'jsonl', append });

beforeEach(() => {
  const folder = mkdtempSync(join(tmpdir(), 'debuggable-'));
  path = join(folder, 'logs', 'app.jsonl');
  return () => rmSync(folder, { recursive: true });
});

test('the file is a valid log after every step of a call', () => {
  const logger = open();
  expect(read().entries).toEqual([]);

  const call = entry(1, { kind: 'call' });
  logger.log(call);
  logger.log(entry(2, { parent: 1 }));
  expect(read().entries).toEqual([call, entry(2, { parent: 1 })]);

  logger.settle(Object.assign(call, { outcome: { status: 'returned', duration: 3 } as const }));
  expect(read().entries[0]).toEqual(call);
});

test('the outcome of a call that began before the file is passed over', () => {
  open().settle(entry(1, { kind: 'call', outcome: { status: 'threw', duration: 3 } }));
  expect(read()).toEqual({ entries: [], warnings: [] });
});

test('programs that write to one file at once keep their entries and outcomes apart', () => {
  const [first, second] = [open(), open()];
  first.log(entry(1, { kind: 'call', message: 'first()' }));
  second.log(entry(1, { kind: 'call', message: 'second()' }));
  first.log(entry(2, { parent: 1 }));
  first.settle(entry(1, { outcome: { status: 'threw', duration: 1 } }));
  expect(read().entries.map(({ message, parent, outcome }) => [message, parent, outcome?.status])).toEqual([
    ['first()', undefined, 'threw'],
    ['total: 2', 1, undefined],
    ['second()', undefined, undefined],
  ]);
});

test('a run that follows a crash starts on a line of its own', () => {
  open().log(entry(1));
  appendFileSync(path, '{"type":"ent');
  open().log(entry(1));
  expect(readFileSync(path, 'utf8')).toContain('{"type":"ent\n{"format"');
  expect(read().entries).toHaveLength(2);
  expect(read().warnings).toEqual(['Line 3 is cut off, and was left out.']);
});

test('append: false empties the file', () => {
  open().log(entry(1));
  open(false).log(entry(2));
  expect(read().entries).toEqual([entry(2)]);
});

test('an unknown format is refused', () => {
  expect(() => new FileLogger(path, { format: 'json' as never })).toThrow(
    "must be 'text' or 'jsonl', but is json",
  );
});
