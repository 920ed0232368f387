import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import manifest from '../../../../package.json' with { type: 'json' };
import { parseArguments } from '../../src/cli/arguments.js';
import { race, Script } from './logs.js';
import { BIN, debuggable, FOLDER, node, saved, VERSION_1 } from './support.js';

const GOOD = saved('good.jsonl', race(['fern', 'palm']).text);
const BAD = saved('bad.jsonl', race(['palm', 'fern']).text);

const ask = (...args: string[]) => debuggable(...args, '--file', BAD);
const dataOf = async (...args: string[]) => JSON.parse((await debuggable(...args, '--json')).out);

describe('log', () => {
  test('hangs each entry under its cause, and leads with what changed', async () => {
    const { status, out } = await ask('log');
    expect(status).toBe(0);
    expect(`\n${out}`).toMatchInlineSnapshot(`
      "
       #1  click(button "fern")            2 changes · 1 request · 2 renders · 200 ms
       #2    search(fern)                  Shop
       #3      plant: undefined → "fern"   Shop
       #5      GET(/api/stock?plant=fern)  200 · 200 ms
      #14        body: {"left":2}
      #15      left: 12 → 2                Shop
       #4    render: Shop                  because of plant
      #16    render: Shop                  because of left
       #6  click(button "palm")            2 changes · 1 request · 2 renders · 50 ms
       #7    search(palm)                  Shop
       #8      plant: "fern" → "palm"      Shop
      #10      GET(/api/stock?plant=palm)  200 · 50 ms
      #11        body: {"left":12}
      #12      left: undefined → 12        Shop
       #9    render: Shop                  because of plant
      #13    render: Shop                  because of left
      "
    `);
  });

  test('takes the filter as several words, one that excludes too, and a row names a cause that is not shown', async () => {
    const { out } = await ask('log', 'kind:state', '-name:plant');
    expect(`\n${out}`).toMatchInlineSnapshot(`
      "
      #12  left: undefined → 12  Shop · from #7 search(palm)
      #15  left: 12 → 2          Shop · from #2 search(fern)
      "
    `);
    expect(await ask('log', 'tulip')).toEqual({
      status: 1,
      out: 'Nothing matches, of 16 entries.\n',
      err: '',
    });
  });

  test('says what it left out, and the advice leads to the rest', async () => {
    const last = await dataOf('log', '--file', BAD, '--limit', '10');
    expect(last.omitted).toBe(6);
    expect(last.notes).toEqual([expect.stringMatching(/last 10 of 16 entries.*--until 6 or --limit 16/)]);
    const first = await dataOf('log', '--file', BAD, '--until=6');
    const sequences = [...first.entries, ...last.entries].map(({ sequence }) => sequence);
    expect(sequences).toEqual(Array.from({ length: 16 }, (_, index) => index + 1));
  });

  test('cuts a long value, unless it is asked for in full', async () => {
    const log = new Script();
    log.set('essay', `${'word '.repeat(500)}end`);
    const file = saved('long.jsonl', log.text);
    const { out } = await debuggable('log', '--file', file);
    expect(out.length).toBeLessThan(300);
    expect(out).toContain('pass --full');
    expect((await debuggable('log', '--file', file, '--full')).out).toContain('word end"');
  });
});

describe('why', () => {
  test('gives the chain behind the latest match, with source places', async () => {
    expect(`\n${(await ask('why', 'name:left')).out}`).toMatchInlineSnapshot(`
      "
         #1  click(button "fern")
         #2    search(fern)                  Shop · src/Shop.tsx:9:3
         #5      GET(/api/stock?plant=fern)  200 · 200 ms
      > #15      left: 12 → 2                Shop · src/Shop.tsx:5:3
      "
    `);
    expect((await dataOf('why', '--file', BAD, '--until', '12')).entry).toMatchObject({
      name: 'left',
      value: 12,
    });
    expect((await ask('why', 'tulip')).status).toBe(1);
    expect(await ask('why', '--until', '99')).toMatchObject({
      status: 1,
      out: 'The log has no entry #99.\n',
    });
  });

  test('points to the entry that was more likely meant: that of the exact name, or of the number', async () => {
    const log = new Script();
    log.set('total', 18);
    log.set('subtotal', 15);
    const file = saved('totals.jsonl', log.text);
    const notesOf = async (filter: string) => (await dataOf('why', filter, '--file', file)).notes;
    expect(await notesOf('name:total')).toContain(
      'The latest match with exactly that name is #1. For that, pass --until 1.',
    );
    expect((await notesOf('name:subtotal')).join()).not.toContain('--until');
    expect(await notesOf('#2')).toContain('For entry #2, pass --until 2 with no filter.');
  });

  test('keeps both ends of a long chain, and says where the log lacks a link', async () => {
    const log = new Script(undefined, 10);
    for (let depth = 0, parent = 3; depth < 5000; depth++) parent = log.call('descend', [depth], { parent });
    const { out } = await debuggable(
      'why',
      'descend',
      '--limit',
      '9',
      '--file',
      saved('deep.jsonl', log.text),
    );
    expect(out).toMatch(/descend\(0\)[^]*4,991 entries left out[^]*> #5010 +descend\(4999\)/);
    expect(out).toContain('entries that the log no longer has');
    expect(out).toContain('--limit 5000');
  });
});

test('state gives the last logged values, says that a file knows no more, and matches no old value', async () => {
  expect(`\n${(await ask('state')).out}`).toMatchInlineSnapshot(`
    "
    Shop#400
      plant: "palm"  #8
      left: 2  #15

    These are the values that were last logged. A log may lack state that never changed, and still has owners that are gone.
    "
  `);
  expect((await ask('state', '12')).status).toBe(1);
  const { values } = await dataOf('state', 'left', '--file', BAD, '--until', '13');
  expect(values).toEqual([{ owner: { name: 'Shop', id: 400 }, name: 'left', value: 12, sequence: 12 }]);
});

test('problems exits with 1 for a problem, and marks its entries in their chain', async () => {
  const { status, out } = await ask('problems');
  expect(status).toBe(1);
  expect(out).toMatch(
    /^stale-write: [^]*click\(button "fern"\)[^]*click\(button "palm"\)[^]*> #15 +left: 12 → 2/,
  );
  expect(await debuggable('problems', '--file', GOOD)).toEqual({
    status: 0,
    out: 'No problem was found in 16 entries.\n',
    err: '',
  });
});

test('diff shows the first difference with the chain in each run, and compares only what the filter matches', async () => {
  const { status, out } = await debuggable('diff', GOOD, BAD);
  expect(status).toBe(1);
  expect(`\n${out}`).toMatchInlineSnapshot(`
    "
    First difference: The writes to Shop.left come in a different order, so it ends up different.
      A  12
      B  2

    A  good.jsonl
       #1  click(button "fern")
       #2    search(fern)                  Shop · src/Shop.tsx:9:3
       #5      GET(/api/stock?plant=fern)  200 · 150 ms
       #6  click(button "palm")
       #7    search(palm)                  Shop · src/Shop.tsx:9:3
      #10      GET(/api/stock?plant=palm)  200 · 100 ms
    > #12  left: undefined → 2             Shop · from #2 search(fern) · src/Shop.tsx:5:3
    > #15  left: 2 → 12                    Shop · from #7 search(palm) · src/Shop.tsx:5:3

    B  bad.jsonl
       #1  click(button "fern")
       #2    search(fern)                  Shop · src/Shop.tsx:9:3
       #5      GET(/api/stock?plant=fern)  200 · 200 ms
       #6  click(button "palm")
       #7    search(palm)                  Shop · src/Shop.tsx:9:3
      #10      GET(/api/stock?plant=palm)  200 · 50 ms
    > #12      left: undefined → 12        Shop · src/Shop.tsx:5:3
    > #15  left: 12 → 2                    Shop · from #2 search(fern) · src/Shop.tsx:5:3
    "
  `);
  expect((await dataOf('diff', GOOD, BAD)).difference).toMatchObject({
    type: 'order',
    changes: [{ path: [], before: 12, after: 2 }],
    b: { entry: { sequence: 15 } },
  });
  expect((await debuggable('diff', GOOD, BAD, '-name:left')).status).toBe(0);
  expect((await debuggable('diff', VERSION_1, VERSION_1)).status).toBe(0);
});

test('diff shows how far the run got that lacks an entry', async () => {
  const [a, b] = [true, false].map((saves) => {
    const log = new Script();
    const parent = log.call('save', [], { parent: log.click('Save') });
    if (saves) log.set('isSaved', true, { parent });
    return saved(`saves-${saves}.jsonl`, log.text);
  });
  expect((await debuggable('diff', a!, b!)).out).toMatch(
    /^First difference: Only A has isSaved: true in Shop.\n[^]*\nB [^]*> #2 +save\(\).*\n +It has no such entry after this.\n$/,
  );
});

test('--json gives every kind of value as plain JSON', async () => {
  const { values } = await dataOf('state', '--file', VERSION_1);
  expect(Object.fromEntries(values.map(({ name, value }: any) => [name, value]))).toMatchObject({
    null: null,
    booleans: [true, false],
    numbers: [0, 0, 1.5, 'NaN', 'Infinity', '-Infinity'],
    bigints: ['0n', '-10n'],
    'empty string': '',
    map: [[{ id: 1 }, ['a']]],
    cycle: { child: { parent: '[Circular]' } },
    secret: { password: '[redacted]' },
    error: { name: 'TypeError', message: 'No such user' },
    'long array': expect.arrayContaining([7, expect.stringMatching(/^… \d+ more$/)]),
  });
});

describe('files', () => {
  const { text: content } = race(['palm', 'fern']);

  test('open as Windows saves them, from a Playwright folder and from standard input', async () => {
    mkdirSync(join(FOLDER, 'result'));
    saved('result/debuggable-log.jsonl', content);
    const windows = `\ufeff${content.replaceAll('\n', '\r\n')}`;
    const files = [
      saved('bom.jsonl', windows),
      saved('utf16.jsonl', Buffer.from(windows, 'utf16le')),
      'result',
    ];
    const expected = await ask('log');
    for (const file of files) expect(await debuggable('log', '--file', file)).toEqual(expected);
    expect(await node([BIN, 'log', '--file', '-'], content)).toEqual(expected);
  });

  test('a cut last line is left out with a warning', async () => {
    const { status, out, err } = await debuggable(
      'log',
      'left',
      '--file',
      saved('cut.jsonl', content.slice(0, -30)),
    );
    expect([status, err]).toEqual([0, 'cut.jsonl: Line 23 is cut off, and was left out.\n']);
    expect(out).toContain('left: 12 → 2');
  });
});

test.each([
  ['', /Name a command/],
  ['log --flie a', /no option --flie\. Did you mean --file\?/],
  ['log -f', /no option -f\. Did you mean .*--follow/],
  ['log -json', /no option -json\. Did you mean --json\?/],
  ['log -n5', /no option -n5\. For the options/],
  ['diff - -', /Only one of the two logs/],
  ['log --file', /--file needs a value/],
  ['log --limit 0', /--limit must be a whole number from 1, but is 0/],
  ['log bad.jsonl', /pass --file bad\.jsonl/],
  ['log --follow --file bad.jsonl', /cannot go with --file/],
  ['why --follow', /why does not take --follow/],
  ['problems fern', /takes no filter/],
  ['diff good.jsonl', /needs two log files/],
])('"debuggable %s" is refused', (call, cause) => {
  expect(() => parseArguments(call.split(' ').filter(Boolean))).toThrow(cause);
});

test.each([
  ['lgo', /no command lgo\. Did you mean log\?/],
  ['why --file bad.jsonl', /why needs a filter/],
  ['diff good.jsonl bad.jsonl tulip', /nothing to compare/],
  ['log is:broken --file bad.jsonl', /Unknown filter is:broken\. Use is:error, is:pending/],
  ['log /(/ --file bad.jsonl', /Invalid pattern/],
  ['log --file none.jsonl', /Cannot read none\.jsonl\. There is no such file/],
  ['log --file .', /folder with no debuggable-log\.jsonl/],
  [
    `state --file ${saved('notes.txt', 'Water the fern')}`,
    /Cannot read notes\.txt\. This is not a Debuggable log/,
  ],
  ['state', /No Vite dev server.*--file/],
])('"debuggable %s" exits with 2 and one line that names the cause', async (call, cause) => {
  const { status, out, err } = await debuggable(...call.split(' '));
  expect([status, out]).toEqual([2, '']);
  expect(err).toMatch(/^debuggable: .*\n$/);
  expect(err).toMatch(cause);
});

test('--help has examples, and --version the version', async () => {
  expect(await debuggable('why', '-h')).toMatchObject({
    status: 0,
    out: expect.stringContaining('Examples\n'),
  });
  expect((await debuggable('--version')).out).toBe(`${manifest.version}\n`);
});

describe('the terminal', () => {
  test('no command lets logged text act on it', async () => {
    const hostile = 'a\x1b[2J\x07\x9b\r\n\u202e\u2067\u200f\u061c\x7fb';
    const [first, second] = [1, 2].map((count) => {
      const log = new Script();
      const links = { owner: hostile, location: { file: hostile, line: 1, column: 1 } };
      const parent = log.call(hostile, [hostile], { ...links, parent: log.click(hostile) }, hostile);
      log.set(hostile, { [hostile]: hostile + count }, { ...links, parent });
      log.event('uncaught', hostile, { ...links, parent }, 'error');
      return saved(`hostile-${count}.jsonl`, log.text);
    }) as [string, string];
    const calls = [['log'], ['why', 'kind:state'], ['state'], ['problems']].map((call) => [
      ...call,
      '--file',
      first,
    ]);
    for (const call of [...calls, ['diff', first, second], ['log', '--json', '--file', first], [hostile]]) {
      const { out, err } = await debuggable(...call, '--full');
      expect(out + err).toContain('\\u001b[2J');
      expect((out + err).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
    }
    expect((await dataOf('log', '--file', first)).entries[1].name).toBe(hostile);
  });

  test('colour is for a terminal, unless NO_COLOR is set', async () => {
    const onTerminal = [
      '--import',
      'data:text/javascript,process.stdout.isTTY=true',
      BIN,
      'log',
      '--file',
      BAD,
    ];
    expect((await node(onTerminal, '', { NO_COLOR: '', TERM: 'xterm' })).out).toContain(
      '\x1b[36mleft: 12 → 2\x1b[0m',
    );
    expect((await node(onTerminal, '', { NO_COLOR: '1', TERM: 'xterm' })).out).toBe((await ask('log')).out);
  });

  test('a closed pipe ends the command quietly', async () => {
    const log = new Script();
    for (let count = 0; count < 20_000; count++) log.set('count', count);
    const args = [BIN, 'log', '--limit', '20000', '--file', saved('many.jsonl', log.text)];
    const child = spawn(process.execPath, args, { cwd: FOLDER });
    child.stdout.once('data', () => child.stdout.destroy());
    const [err, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    expect([status, err]).toEqual([0, '']);
  });
});
