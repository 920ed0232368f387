import { compileQuery, NO_FILTER, parseFilter } from 'debuggable/internal/analysis';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { highlight } from '../src/text/highlight.js';
import { entry, query, snapshot } from './support.js';

const search = { name: 'Search', id: 2 };
const LOG = [
  entry(1),
  entry(2, { message: 'count: 21' }),
  entry(3, { message: 'count: -1' }),
  entry(4, {
    kind: 'call',
    name: 'add',
    message: 'add(Green Tea, 2)',
    outcome: { status: 'returned', duration: 1 },
  }),
  entry(5, {
    kind: 'call',
    owner: search,
    name: 'get',
    message: 'get(/api/users/7)',
    outcome: { status: 'threw', duration: 1 },
  }),
  entry(6, { kind: 'call', owner: search, name: 'wait', message: 'wait()' }),
  entry(7, {
    kind: 'event',
    owner: { name: 'Search', id: 3 },
    name: 'done$',
    message: 'done$ errored',
    ended: 'errored',
  }),
  entry(8, { name: 'name', message: 'name: daisy' }),
  entry(9, { name: 'problem', message: 'problem: Error', value: snapshot(new Error()) }),
];

function found(text: string): number[] {
  const { test: passes = () => true } = query(text);
  return LOG.filter(passes).map((it) => it.sequence);
}

describe('the filter', () => {
  test.each<[string, number[]]>([
    ['TEA', [4]],
    ['search', [5, 6, 7]],
    ['cart tea', [4]],
    ['count: 1', [1]],
    ['count: -1', [3]],
    ['add(', [4]],
    ['tea, 2', [4]],
    ['/api/users', [5]],
    ['/api/users/', [5]],
    ['name: daisy', [8]],
    ['done$', [7]],
    ['count -21', [1, 3]],
    ['"green tea"', [4]],
    ['"tea green"', []],
    ['"green te', [4]],
    ['owner:cart -"count: " -kind:state', [4]],
    ['/^COUNT: \\d+$/', [1, 2]],
    ['owner:sea -/^[dg]/', [6]],
    ['owner:Search#3', [7]],
    ['name:ad', [4]],
    ['kind:ev', [7]],
    ['is:error', [5, 7, 9]],
    ['is:pending', [6]],
    ['-', [3]],
  ])('%s finds %j', (text, sequences) => {
    expect(query(text).problem).toBeUndefined();
    expect(found(text)).toEqual(sequences);
  });

  test.each([
    ['/(/', /Invalid pattern \/\(\/: missing closing \)/],
    ['/a(?=b)/', /lookarounds and backreferences are not supported/],
    ['/(.?){1000}x/', /too slow/],
    ['kind:fish', /Use kind:state, kind:event, kind:call/],
    ['is:fine', /Use is:error, is:pending/],
  ])('%s is explained, and the other terms still apply', (text, message) => {
    expect(query(text).problem).toMatch(message);
    expect(found(`tea ${text}`)).toEqual([4]);
  });

  test('runs a pattern that would backtrack for years', () => {
    const hostile = entry(1, { message: `${'a'.repeat(5000)}!` });
    expect(query('/^(a+)+$/').test!(hostile)).toBe(false);
    expect(query('/^(a+)+!$/').test!(hostile)).toBe(true);
  });

  test('searches less of a long message the larger the pattern is, and says so', () => {
    const long = entry(1, { message: `${'a'.repeat(9000)}7` });
    const [small, large] = [query('/a\\d/'), query('/a{200}\\d/')];
    expect([large.test!(entry(2)), large.caveat()]).toEqual([false, undefined]);
    expect([small.test!(long), small.caveat()]).toEqual([true, undefined]);
    expect(large.test!(long)).toBe(false);
    expect(large.caveat()).toMatch(/only the first 2,4\d\d characters/);
  });

  test('hides kinds and what is muted', () => {
    const mutes = [{ owner: 'Cart', name: 'count' }, { owner: 'Search' }];
    const { test: passes } = compileQuery({ ...NO_FILTER, hiddenKinds: ['call'], mutes });
    expect(LOG.filter(passes!).map((it) => it.sequence)).toEqual([8, 9]);
  });

  test('passes over a malformed entry', () => {
    expect(query('tea').test!({ sequence: 1 } as never)).toBe(false);
  });

  test('highlights across tokens, and not what is negated', () => {
    const tokens = [
      { text: 'count: ', tone: 'name' },
      { text: '12', tone: 'number' },
    ] as const;
    const pieces = highlight(tokens, query('T: 1 -c').inMessage).map((token) => token.pieces);
    expect(pieces).toEqual([
      ['coun', 't: '],
      ['', '1', '2'],
    ]);
  });
});

describe('any filter text', () => {
  const options = { seed: 20261, numRuns: 2000 };
  const syntax = fc.constantFrom(
    ...'"/\\-:, \t([{*+?|$^a1İ😀',
    '\ud800',
    'owner:',
    'name:',
    'kind:',
    'is:',
    '{999}',
  );
  const texts = fc.oneof(fc.string({ unit: syntax, maxLength: 20 }), fc.string({ unit: 'binary' }));

  test('compiles, runs and highlights without an exception or a lost character', () => {
    fc.assert(
      fc.property(texts, texts, (text, message) => {
        expect(parseFilter(text).every((term) => term.value !== '' && text.includes(term.value))).toBe(true);
        const { test: passes = () => true, inMessage } = query(text);
        expect(passes(entry(1, { message }))).toBeTypeOf('boolean');
        expect(highlight([{ text: message, tone: 'plain' }], inMessage)[0]!.pieces.join('')).toBe(message);
      }),
      options,
    );
  });

  test('in quotes is found literally, and its negation is not', () => {
    fc.assert(
      fc.property(
        texts.filter((text) => text !== '' && !text.includes('"')),
        (text) => {
          const logged = entry(1, { message: `<${text}>` });
          expect([query(`"${text}"`).test!(logged), query(`-"${text}"`).test!(logged)]).toEqual([
            true,
            false,
          ]);
        },
      ),
      options,
    );
  });
});
