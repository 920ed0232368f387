import { formatSnapshot, parseLog, serializeLog, toValue, type LogEntry } from 'debuggable';
import { drawDiagram } from 'debuggable/internal/inspect';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { entry, portable, SAMPLES, snap, STORY } from './entries.js';

const CLEAN = serializeLog(STORY);
const HEADER = '{"format":"debuggable-log","version":1,"run":"a"}';
const utf8 = (text: string) => new TextEncoder().encode(text);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

/** A file whose second line is an entry with these fields replaced. */
function fileWith(fields: object, ...more: object[]): string {
  const records = [{ type: 'entry', run: 'a', ...entry(5), ...fields }, ...more];
  return [HEADER, ...records.map((record) => JSON.stringify(record))].join('\n');
}

describe('a file reads as the clean one does', () => {
  test.each<[string, string | Uint8Array | ArrayBuffer]>([
    ['as an ArrayBuffer', utf8(CLEAN).buffer],
    ['as a view into a larger buffer', utf8(`xx${CLEAN}yy`).subarray(2, -2)],
    ['with a BOM, as text', `\ufeff${CLEAN}`],
    ['with a BOM, as bytes', utf8(`\ufeff${CLEAN}`)],
    ['in UTF-16 LE', utf16(`\ufeff${CLEAN}`)],
    ['in UTF-16 BE', utf16(`\ufeff${CLEAN}`).swap16()],
    ['in UTF-16 LE with no BOM', utf16(CLEAN)],
    ['in UTF-16 BE with no BOM', utf16(CLEAN).swap16()],
    ['with CRLF', utf8(CLEAN.replaceAll('\n', '\r\n'))],
    ['with CR', utf8(CLEAN.replaceAll('\n', '\r'))],
    ['with blank lines', utf8(`\n${CLEAN.replaceAll('\n', '\n \t\n\n')}`)],
    ['with no last line break', CLEAN.trimEnd()],
    ['with unknown fields', CLEAN.replaceAll('"run":', '"colour":"red","run":')],
  ])('%s', (_name, input) => {
    const { entries, warnings } = parseLog(input);
    expect(portable(entries)).toStrictEqual(portable(STORY));
    expect(warnings).toEqual([]);
  });
});

test('records of an unknown type are skipped, with one warning', () => {
  expect(parseLog(fileWith({}, { type: 'bookmark' }, { type: 'note' }, { type: 'note' }))).toEqual({
    entries: [entry(5)],
    warnings: ['Line 3 is a record of an unknown type, and was left out. So were 2 more.'],
  });
});

describe('a cut-off line', () => {
  const whole = utf8(serializeLog([entry(1), entry(2, { message: 'total: "}}" 🌼 \\' })]));
  const lastLine = whole.lastIndexOf(0x0a, -2) + 1;

  test('yields the rest with a warning, wherever the cut falls', () => {
    for (let end = lastLine + 1; end < whole.length - 1; end++) {
      expect(parseLog(whole.subarray(0, end))).toEqual({
        entries: [entry(1)],
        warnings: ['Line 3 is cut off, and was left out.'],
      });
    }
  });

  test.each(['\n', ''])('does not hide a run that was appended after %j', (separator) => {
    const file = Buffer.concat([whole.subarray(0, -20), utf8(separator + serializeLog([entry(1)]))]);
    const { entries, warnings } = parseLog(file);
    expect(entries.map(({ sequence }) => sequence)).toEqual([1, 2]);
    expect(warnings).toEqual(['Line 3 is cut off, and was left out.']);
  });
});

describe('a file is refused with the cause and the line', () => {
  const nestedArrays = (levels: number) =>
    fileWith({ value: 0 }).replace('"value":0', `"value":${'['.repeat(levels)}${']'.repeat(levels)}`);
  const outcome = { type: 'outcome', run: 'a', sequence: 5, status: 'returned', duration: 1 };

  test.each<[string | Uint8Array, string]>([
    ['', 'This is not a Debuggable log: the file is empty.'],
    ['\n{"name":"app"}', 'This is not a Debuggable log: line 2 is not a "debuggable-log" header.'],
    [Uint8Array.of(0x89, 0x50, 0x4e, 0x47), 'This is not a Debuggable log: line 1'],
    ['2025-01-01T00:00:00.000Z [Cart] total: 1', "give FileLogger { format: 'jsonl' }"],
    [HEADER.replace('1', '2'), 'Line 1 starts a log of version 2, which is newer than the version 1'],
    [`${fileWith({})}\n${HEADER.replace('1', '7')}`, 'Line 3 starts a log of version 7'],
    [HEADER.replace('1', '"1"'), 'Line 1 is damaged: version must be a whole number from 1.'],
    [`${HEADER}\n\n{"type":"en\n{"type":"bookmark"}`, 'Line 3 is damaged: it is not valid JSON.'],
    [`${HEADER}\nhello`, 'Line 2 is damaged: it is not valid JSON.'],
    [`${HEADER}\n[]`, 'Line 2 is damaged: a record must be an object.'],
    [Buffer.from(fileWith({ name: 'café' }), 'latin1'), 'Line 2 is damaged: it is not valid UTF-8.'],
    [fileWith({ run: 'b' }), 'Line 2 is damaged: no header before it has its run id.'],
    [fileWith({ message: undefined }), 'Line 2 is damaged: message is missing.'],
    [fileWith({ owner: { name: {}, id: 1 } }), 'Line 2 is damaged: owner.name must be a string.'],
    [fileWith({ time: 1e300 }), 'Line 2 is damaged: time must be a number of milliseconds.'],
    [fileWith({ parent: 5 }), 'Line 2 is damaged: parent must be a whole number from 1 to 4.'],
    [
      fileWith({ diagram: { source: 'f()', parts: [{ offset: 1e9 }] } }),
      'diagram.parts[0].offset must be a whole number from 0 to 3.',
    ],
    [fileWith({ value: { a: 1 } }), 'Line 2 is damaged: value holds a value of no known type.'],
    [
      fileWith({ value: { type: 'binary', class: 'BigInt64Array', items: [1] } }),
      'has an item of the wrong type',
    ],
    [
      fileWith({}, { type: 'entry', run: 'a', ...entry(5) }),
      'Line 3 is damaged: sequence must rise, but 5 follows 5.',
    ],
    [fileWith({}, outcome), 'Line 3 is damaged: it is the outcome of entry 5, which is not a call.'],
    [
      `${fileWith({ sequence: Number.MAX_SAFE_INTEGER })}\n${fileWith({})}`,
      'Line 4 is damaged: its sequence or owner id is too large.',
    ],
    [nestedArrays(202), 'Line 2 holds a value that is nested deeper than 200 levels.'],
    [nestedArrays(1_000_000), 'Line 2 holds a value that is nested deeper than 200 levels.'],
  ])('case %#', (input, message) => {
    expect(() => parseLog(input)).toThrow(message);
  });

  test('over 256 MiB', () => {
    expect(() => parseLog(new ArrayBuffer(256 * 1024 * 1024 + 1))).toThrow(
      'The file is too large: it has 257 MiB, and the limit is 256 MiB.',
    );
  });

  test('a Blob in place of its bytes', () => {
    expect(() => parseLog(new Blob([CLEAN]) as never)).toThrow('await file.arrayBuffer()');
  });
});

test('a value that this reader cannot rebuild is shown by its text', () => {
  const value = [
    { type: 'duration', text: 'PT5M' },
    { type: 'regexp', source: 'a', flags: 'z' },
  ];
  expect(formatSnapshot(parseLog(fileWith({ value })).entries[0]!.value!)).toBe('[PT5M, /a/z]');
});

describe('fuzzing', () => {
  const small = SAMPLES.filter(([name]) => !name.startsWith('long'));
  const seed = serializeLog([
    ...STORY,
    ...small.map(([, value], index) => entry(20 + index, { value: snap(value) })),
  ]);

  /** What a viewer does with an entry, none of which may throw. */
  function show(shown: LogEntry): void {
    const { value, previous, args = [], changes = [], outcome, diagram } = shown;
    for (const snapshot of [
      value,
      previous,
      outcome?.value,
      ...args,
      ...changes.flatMap(({ before, after }) => [before, after]),
    ]) {
      if (snapshot === undefined) continue;
      expect(formatSnapshot(snapshot)).toBeTypeOf('string');
      toValue(snapshot);
    }
    if (diagram) drawDiagram(diagram);
    new Date(shown.time).toISOString();
    expect([shown.message, shown.name, shown.owner.name].map((text) => typeof text)).toEqual([
      'string',
      'string',
      'string',
    ]);
    expect(shown.parent ?? 0).toBeLessThan(shown.sequence);
  }

  function expectReadOrRefused(input: string | Uint8Array): void {
    let entries: LogEntry[];
    try {
      ({ entries } = parseLog(input));
    } catch (error) {
      expect(String(error)).toMatch(/^Error: (Line \d+ |This is not a Debuggable log: )/);
      return;
    }
    entries.forEach(show);
    expect(parseLog(serializeLog(entries)).entries).toHaveLength(entries.length);
  }

  /** Every place in a record where a JSON value sits. */
  function placesIn(holder: Record<string, unknown>): [Record<string, unknown>, string][] {
    return Object.entries(holder).flatMap(([key, value]) => [
      [holder, key] as [Record<string, unknown>, string],
      ...(typeof value === 'object' && value !== null ? placesIn(value as Record<string, unknown>) : []),
    ]);
  }

  test('with any field replaced or removed, a file is either safe to show or refused', () => {
    const [header, ...lines] = seed.trimEnd().split('\n');
    const ownParts = lines.flatMap((line) => placesIn(JSON.parse(line)).map(([holder, key]) => holder[key]));
    const replacement = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(...ownParts),
      fc.constant(undefined),
    );
    const property = fc.property(fc.constantFrom(...lines), fc.nat(), replacement, (line, index, value) => {
      const record = JSON.parse(line);
      const places = placesIn(record);
      const [holder, key] = places[index % places.length]!;
      holder[key] = value;
      expectReadOrRefused(`${header}\n${JSON.stringify(record)}`);
    });
    fc.assert(property, { seed: 2, numRuns: 5000 });
  });

  test('so is a file with any bytes overwritten and any length', () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 });
    const property = fc.property(edits, fc.nat(), (changes, end) => {
      const bytes = utf8(seed);
      for (const [index, byte] of changes) bytes[index % bytes.length] = byte;
      expectReadOrRefused(bytes.subarray(0, end % bytes.length));
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });
});
