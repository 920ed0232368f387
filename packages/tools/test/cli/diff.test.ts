import { parseLog } from 'debuggable';
import { diffRuns } from 'debuggable/internal/analysis';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { race, Script } from './logs.js';

const HOUR = 3_600_000;

/** The first difference between two runs of `play`. The second starts hours later, and has other sequences and ids. */
function compare(play: (log: Script, isSecond: boolean) => unknown): string | undefined {
  const [a, b] = [new Script(), new Script(new Script().now + 5 * HOUR, 7000)].map((log, side) => {
    play(log, side === 1);
    return parseLog(log.text);
  });
  const { difference } = diffRuns([a!, b!]);
  expect(diffRuns([b!, a!]).difference?.type).toBe(difference?.type);
  return difference && [difference.type, ...difference.entries.map((it) => it?.message ?? '-')].join(' | ');
}

function compareValues(valueOf: (now: number, isSecond: boolean) => unknown): string | undefined {
  return compare((log, isSecond) =>
    log.set('value', valueOf(log.now, isSecond), { parent: log.click('Go') }),
  );
}

const UUIDS = ['1b9d6bcd-bbfd-4b2d-9b5d-ab8dfbbd4bed', '6ec0bd7f-11c0-43da-975e-2a8ad9ebae0b'] as const;

describe('values', () => {
  test.each<[string, (now: number, isSecond: boolean) => unknown]>([
    ['timestamps', (now) => ({ dataUpdatedAt: now + 3, exp: Math.floor((now + HOUR) / 1000) })],
    [
      'dates',
      (now) => [new Date(now), new Date(now + 720 * HOUR).toISOString(), new Date(now).toUTCString()],
    ],
    ['times in text', (now) => `todo-${now} at ${new Date(now).toLocaleTimeString('en-US')} /a?_=${now}`],
    ['measurements', (_, second) => ({ elapsedMs: second ? 0 : 12, startTime: second ? 812 : 790.4 })],
    ['ports', (_, second) => `http://localhost:${second ? 5174 : 5173}/a`],
    ['UUIDs', (_, second) => ({ [UUIDS[+second]!]: `/todos/${UUIDS[+second]}` })],
    [
      'other ids',
      (_, second) =>
        second
          ? ['V1StGXR8_Z5jdHi6B-myT', 'k3j9x0qa', '_r_1_']
          : ['Uakgb_J5m9g-0JDMbcJqL', 'ab4ozuf', '_r_a_'],
    ],
    ['the order of keys', (_, second) => (second ? { a: 1, b: 2 } : { b: 2, a: 1 })],
  ])('%s are no difference', (_, valueOf) => expect(compareValues(valueOf)).toBeUndefined());

  test.each<[string, (now: number, isSecond: boolean) => unknown]>([
    ['a number and its text', (_, second) => (second ? 1 : '1')],
    ['numbered ids', (_, second) => ({ userId: second ? 7 : 9 })],
    ['names with numbers', (_, second) => (second ? 'product-12' : 'product-13')],
    ['long words', (_, second) => (second ? 'isAuthenticated' : 'isUnauthorized')],
    ['words with many consonants', (_, second) => (second ? 'lengths' : 'heights')],
    ['odd names with numbers', (_, second) => (second ? 'zxuqa12' : 'zxuqa34')],
    ['logins', (_, second) => (second ? 'admin12' : 'guest34')],
    ['names with several numbers', (_, second) => (second ? 'row-12-3' : 'row-12-4')],
    ['a word and an id', (_, second) => (second ? 'unassigned' : UUIDS[0])],
    ['fractions', (_, second) => ({ total: second ? 0.1 + 0.2 : 0.3 })],
    ['deadlines a day apart', (now, second) => new Date(now + (second ? 48 : 24) * HOUR)],
    ['birthdays', (_, second) => new Date(second ? '1990-01-01T00:00:00Z' : '1990-01-01T00:00:01Z')],
    ['a time that was never set', (now, second) => ({ savedAt: second ? 0 : now })],
    ['ids that both runs know', (_, second) => ({ all: UUIDS, chosen: UUIDS[+second] })],
    ['the order of a list', (_, second) => (second ? [1, 2] : [2, 1])],
  ])('%s are one', (_, valueOf) => expect(compareValues(valueOf)).toMatch(/^value /));

  test('an id that happens to read like a word is told by its counterpart', () => {
    expect(compareValues((_, second) => (second ? 'kobuzatim' : 'k3j9x0qa7'))).toBeUndefined();
  });

  test('ids of seven characters are a difference less than once in a hundred', () => {
    let seed = 1;
    const id = (): string =>
      Array.from({ length: 7 }, () => ((seed = (seed * 48_271) % 2_147_483_647) % 36).toString(36)).join('');
    const found = Array.from({ length: 2000 }, () => compareValues(id));
    expect(found.filter((it) => it !== undefined).length).toBeLessThan(20);
  });

  test('functions whose names only one run has are not taken for each other', () => {
    const found = compare((log, second) =>
      log.call(second ? 'saveDraft' : 'publishIt', [], { parent: log.click('Go') }),
    );
    expect(found).toMatch(/^extra/);
  });

  test('a generated id must stand for the same thing each time', () => {
    const play = (chosen: number) => (log: Script, isSecond: boolean) => {
      const ids = isSecond ? ['k3j9x0qa', 'z8q1m4wd'] : ['p0x7c2nv', 'b5t6y1hr'];
      log.set('todos', ids, { parent: log.click('Add') });
      log.set('chosen', ids[isSecond ? chosen : 0], { parent: log.click('Choose') });
    };
    expect(compare(play(0))).toBeUndefined();
    expect(compare(play(1))).toBe('value | chosen: p0x7c2nv | chosen: z8q1m4wd');
  });

  test('only the real difference in a value is pointed at', () => {
    const [a, b] = [0, 1].map((side) => {
      const log = new Script(new Script().now + side * HOUR);
      log.set('order', { id: UUIDS[side], createdAt: log.now, total: 18 + side });
      return parseLog(log.text);
    });
    expect(diffRuns([a!, b!]).difference!.changes.map(({ path }) => path)).toEqual([['total']]);
  });
});

describe('order', () => {
  test('replies that overwrite each other in another order are a difference', () => {
    expect(compare((log, second) => race(second ? ['palm', 'fern'] : ['fern', 'palm'], log))).toBe(
      'order | left: 12 | left: 2',
    );
  });

  test('a later write that both runs have does not hide it', () => {
    const found = compare((log, second) => {
      race(second ? ['palm', 'fern'] : ['fern', 'palm'], log);
      log.commit('left', 5, { parent: log.click('Reset'), afterWait: true });
    });
    expect(found).toMatch(/^order/);
  });

  test('independent replies may come in any order, into one object and through an effect too', () => {
    const orders = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });
    const property = fc.property(orders, orders, fc.option(fc.nat(4)), (first, second, wrong) => {
      const found = compare((log, isSecond) => {
        const load = log.call('load', [], { parent: log.click('Load') });
        const requests = [0, 1, 2, 3, 4].map((part) => log.get(`/api/part/${part}`, { parent: load }));
        const parts: Record<string, number> = {};
        for (const part of isSecond ? second : first) {
          const links = log.wait(isSecond ? 40 : 5).reply(requests[part]!, load, part);
          parts[`part${part}`] = isSecond && part === wrong ? 100 : part + 1;
          const change = log.set('parts', { ...parts }, links);
          log.set('size', part, { ...links, owner: 'Row', instance: Object.keys(parts).length });
          const total = Object.values(parts).reduce((sum, it) => sum + it);
          log.commit('total', total, { parent: log.effect(['parts'], [change]) });
        }
      });
      expect(found === undefined).toBe(wrong === null);
    });
    fc.assert(property, { seed: 6, numRuns: 200 });
  });

  test("a library's replies may come in any order, however quickly, though it does not say that it has waited", () => {
    const found = compare((log, second) => {
      const parent = log.click('Open');
      const queries = [18, 24].map((price) => {
        const fetch = log.call('fetch', [price], { parent });
        return { price, fetch, request: log.get(`/prices/${price}`, { parent: fetch }) };
      });
      let total = 0;
      for (const { price, fetch, request } of second ? queries.toReversed() : queries) {
        log.wait(4).reply(request, fetch, price);
        const change = log.set(`query ${price}`, price, { parent: fetch });
        log.commit('total', (total += price), { parent: log.effect(['data'], [change]) });
      }
    });
    expect(found).toBeUndefined();
  });

  test('two writes of React state may share a commit, but a store logs each', () => {
    const play = (write: 'commit' | 'set') => (log: Script, isSecond: boolean) => {
      const parent = log.click('Upload');
      for (const percent of isSecond ? [10, 100] : [10, 60, 100])
        log.wait(30)[write]('percent', percent, { parent, afterWait: true });
    };
    expect(compare(play('commit'))).toBeUndefined();
    expect(compare(play('set'))).toBe('value | percent: 60 | percent: 100');
  });

  test('a busy page may drop the commits of some ticks, but a timer that counts otherwise is a difference', () => {
    const play = (first: number[], second: number[], step: number) => (log: Script, isSecond: boolean) => {
      const [parent, start] = [log.click('Start'), log.now];
      for (const tick of isSecond ? second : first) {
        log.now = start + 100 * tick;
        log.commit('seconds', isSecond ? tick * step : tick, { parent, afterWait: true });
      }
    };
    expect(compare(play([1, 2, 4, 6, 7, 8, 9], [1, 2, 3, 4, 7, 8, 9], 1))).toBeUndefined();
    expect(compare(play([1, 2, 3, 4], [1, 2, 3, 4], 2))).toBe('value | seconds: 1 | seconds: 2');
  });

  test('either of two calls that race to make one change may be the logged one', () => {
    const found = compare((log, second) => {
      const call = log.call(second ? 'onImage' : 'onFont', [], { parent: log.click('Open') });
      log.set('isReady', true, { parent: call, afterWait: true });
    });
    expect(found).toBeUndefined();
  });

  test("the writes of one call have an order, and so have the user's steps", () => {
    const names = (isSecond: boolean): string[] => (isSecond ? ['b', 'a'] : ['a', 'b']);
    const ofCall = compare((log, second) => {
      const parent = log.click('Go');
      for (const name of names(second)) log.set(name, 1, { parent: log.call('put', [name], { parent }) });
    });
    expect(ofCall).toBe('order | a: 1 | b: 1');
    const ofEffect = compare((log, second) => {
      const parent = log.effect(['page'], [log.commit('page', 2, { parent: log.click('Next') })]);
      for (const name of names(second)) log.set(name, 1, { parent });
    });
    expect(ofEffect).toBe(ofCall);
    expect(
      compare((log, second) => names(second).map((name) => log.set(name, 1, { parent: log.click(name) }))),
    ).toBe('order | click(button "a") | click(button "b")');
  });
});

describe('calls', () => {
  test('arguments, results, and a call or a step that one run lacks are differences', () => {
    const play = (act: (log: Script, parent: number, isSecond: boolean) => unknown) =>
      compare((log, second) => act(log, log.click('Go'), second));
    expect(play((log, parent, second) => log.call('add', [+second], { parent }))).toBe(
      'call | add(0) | add(1)',
    );
    expect(play((log, parent, second) => log.call('add', [], { parent }, second))).toBe(
      'outcome | add() | add()',
    );
    expect(play((log, parent, second) => second && log.get('/a', { parent }))).toBe('extra | - | GET(/a)');
    expect(play((log, _, second) => second || log.click('Pay'))).toBe('extra | click(button "Pay") | -');
    expect(play((log, _, second) => log.click(second ? 'No' : 'Yes'))).toBe(
      'call | click(button "Yes") | click(button "No")',
    );
  });

  test('the cause comes first: a status before its body, and a body before the result of the call around it', () => {
    const play = (status: number) => (log: Script, isSecond: boolean) => {
      const call = log.call('load', [], { parent: log.click('Go') }, isSecond);
      const request = log.get('/a', { parent: call });
      log.set('left', +isSecond, log.reply(request, call, +isSecond, isSecond ? status : 200));
    };
    expect(compare(play(500))).toBe('outcome | GET(/a) | GET(/a)');
    expect(compare(play(200))).toBe('value | body: 0 | body: 1');
  });
});

describe('a run that had less time', () => {
  test('a timer may tick more often between steps and at the end, but may not stop', () => {
    const play = (silence: number) => (log: Script, isSecond: boolean) => {
      const parent = log.click('Start');
      for (let tick = 1; tick <= (isSecond ? 6 : 3); tick++) {
        const request = log.wait(100).get('/poll', { parent, afterWait: true });
        log.reply(request, parent, 'ok');
        log.set('ticks', tick, { parent, afterWait: true });
      }
      log.set('ticks', 0, { parent: log.wait(silence).click('Reset') });
    };
    expect(compare(play(50))).toBeUndefined();
    expect(compare(play(5000))).toBe('extra | - | GET(/poll)');
  });

  test('work may be under way when a test ends, but may not hang', () => {
    const play = (patience: number | undefined) => (log: Script, isSecond: boolean) => {
      const parent = log.click('Save');
      const request = log.get('/a', { parent });
      if (isSecond) log.set('isSaved', true, log.wait(150).reply(request, parent, 'ok'));
      if (patience !== undefined) log.wait(patience).end();
    };
    expect(compare(play(20))).toBeUndefined();
    expect(compare(play(5000))).toBe('outcome | GET(/a) | GET(/a)');
    expect(compare(play(undefined))).toBe('outcome | GET(/a) | GET(/a)');
  });

  test('a reload may cut a request off, but does not excuse one that hung, nor what the next page does', () => {
    const play =
      (patience: number, isNextWrong = false) =>
      (log: Script, isSecond: boolean) => {
        const parent = log.click('Save');
        const request = log.get('/a', { parent });
        if (isSecond) log.set('isSaved', true, log.wait(150).reply(request, parent, 'ok'));
        log.wait(patience).reload().set('isReady', true, { owner: 'Next' });
        if (isSecond && isNextWrong) log.wait(200).set('problem', 'Lost', { owner: 'Next' });
        log.wait(10_000).end();
      };
    expect(compare(play(100))).toBeUndefined();
    expect(compare(play(5000))).toBe('outcome | GET(/a) | GET(/a)');
    expect(compare(play(100, true))).toBe('extra | - | problem: Lost');
  });

  test('a worker that starts beside the page is no reload', () => {
    const found = compare((log, second) => {
      const parent = log.click('Save');
      const request = log.get('/a', { parent });
      if (second) log.wait(150).reply(request, parent, 'ok');
      log.wait(5000).set('count', 1, { parent: log.click('Add') });
      log.wait(-4900).reload().set('isReady', true, { owner: 'Worker' });
      log.wait(5000).end();
    });
    expect(found).toBe('outcome | GET(/a) | GET(/a)');
  });

  test('a write that follows at once from a reply that both runs had is never excused', () => {
    const found = compare((log, second) => {
      const parent = log.click('Save');
      const request = log.get('/a', { parent });
      const links = log.wait(150).reply(request, parent, 'ok');
      if (second) log.set('problem', 'Not saved', links);
      log.wait(100).end();
    });
    expect(found).toBe('extra | - | problem: Not saved');
  });
});
