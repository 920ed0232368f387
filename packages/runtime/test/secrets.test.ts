import { createServer } from 'node:http';
import axios from 'axios';
import { formatSnapshot, parseLog, serializeLog, toValue } from 'debuggable';
import { drawDiagram, liveOwners, restoreTo, returnToPresent } from 'debuggable/internal/inspect';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { load, loadBox, recordLog } from './support.ts';

const log = recordLog();
const Box = await loadBox();
const SOURCE = `
  /** @Debuggable */
  export class Account {
    token = undefined;
    note = undefined;
    outer(text, then) { return this.signIn('daisy', text, then); }
    signIn(user, password, then) { return then?.(password); }
    async send(post) { await post(); }
    digest(text) { this.note = text; }
    check(/** @Redact */ answer) {}
  }`;
const { Account } = await load(SOURCE);

afterEach(() => void returnToPresent());

let count = 0;
/** Secrets are remembered for the life of the process, so each test takes its own. */
const fresh = () => `opensecret${count++}z`;

function know(secret) {
  new Account().token = secret;
  return secret;
}

function shown(value) {
  new Box().take(value);
  return formatSnapshot(log.entries.at(-1).args[0]);
}

/** All that the viewer or an export has of the log. */
const everything = () => `${log.messages.join('\n')}\n${serializeLog(log.entries)}`;

describe('a text that is known to be a secret', () => {
  test('is hidden under an innocent name, and in the calls that came before', () => {
    const account = new Account();
    account.outer('opensesame', (text) => account.digest(text));
    expect(log.messages).toEqual([
      'outer([redacted], [Function])',
      'signIn(daisy, [redacted], [Function])',
      'digest([redacted])',
      'note: [redacted]',
    ]);
    expect(everything()).not.toContain('opensesame');
  });

  test('is hidden in keys and changed paths that were logged before it was known', () => {
    const [secret, box] = [fresh(), new Box()];
    box.value = {};
    box.value = { [secret]: `is ${secret}` };
    expect(log.entries.at(-1).changes[0].path).toEqual([secret]);
    know(secret);
    expect(toValue(log.entries[1].value)).toEqual({ '[redacted]': 'is [redacted]' });
    expect(everything()).not.toContain(secret);
  });

  test('is in no snapshot, whichever comes first in a call or a value', () => {
    const [first, second] = [fresh(), fresh()];
    new Box().take(first, { password: first });
    new Box().take({ [second]: [new Map([[second, `a ${second}`]]), Object(second)], secret: second });
    expect(JSON.stringify(log.entries)).not.toContain('opensecret');
  });

  test.each([
    ['a sentence', (it) => `no user has ${it}!`, 'no user has [redacted]!'],
    ['keys', (it) => ({ [it]: 1, [know(`${it}2`)]: 2 }), '{ "[redacted]": 1, "[redacted] (2)": 2 }'],
    ['a Map', (it) => new Map([[`id ${it}`, 1]]), 'Map(1) { "id [redacted]" => 1 }'],
    ['an error', (it) => new Error(`bad ${it}`), 'Error: bad [redacted]'],
    ['a symbol and a pattern', (it) => [Symbol(it), RegExp(it)], '[Symbol([redacted]), /[redacted]/]'],
    ['a URL', (it) => new URL(`https://example.com/${it}/a`), 'URL(https://example.com/[redacted]/a)'],
    ['bytes', (it) => new TextEncoder().encode(`x=${it}`), '[redacted]'],
  ])('is hidden in %s', (_, wrap, expected) => {
    const secret = know(fresh());
    expect(shown(wrap(secret))).toBe(expected);
    expect(JSON.stringify(log.entries)).not.toContain(secret);
    expect(parseLog(serializeLog(log.entries)).entries.map((it) => it.message)).toEqual(log.messages);
  });

  test('takes the rest of its word along, which may be a longer secret', () => {
    expect(shown(`${know(fresh())}2024, again`)).toBe('[redacted], again');
  });

  test('leaves no start of itself at the cut of a long string', () => {
    const secret = know(`Q${fresh()}`);
    for (let kept = 1; kept < secret.length; kept++) {
      const text = `${'-'.repeat(10_000 - kept)}${secret}${'-'.repeat(500)}`;
      expect(shown(text).slice(-40)).toMatch(/-\[redacted\]… \(\d+ characters\)$/);
    }
  });

  test('may come from a mark, a number, a secret object or a Bearer header', () => {
    const [marked, inner, bearer] = [fresh(), fresh(), fresh()];
    new Account().check(marked);
    know(804_211);
    know({ type: 'Identifier', keys: [{ access: inner }] });
    shown({ Authorization: `Bearer ${bearer}` });
    expect(shown([marked, 804_211, 'code 804211', inner, bearer, 'Identifier'])).toBe(
      '[[redacted], [redacted], "code [redacted]", [redacted], [redacted], "Identifier"]',
    );
  });

  test('is hidden in a diagram, as a value and as a literal', async () => {
    const { run } = await load(`
      /** @Debuggable({ diagram: true }) */
      function join(a, b) {}
      export function run(text, password) { join(text, 'fern-93-literal'); join(text.trim(), password); }`);
    know('fern-93-literal');
    const secret = fresh();
    run(secret, secret);
    expect(log.messages.slice(1)).toEqual([
      'join(text, [redacted]) // text=[redacted]',
      'join(text.trim(), password) // text=[redacted], password=[redacted]',
    ]);
    expect(drawDiagram(log.entries[1].diagram) + everything()).not.toMatch(/opensecret|fern-93/);
  });

  test.each(['none', 'pending', 'undefined', 'signed-out', 'Required', 'password', '********', '1234'])(
    'is never the ordinary %s',
    (word) => expect(shown(know(word))).toBe(word),
  );

  test('is forgotten after a thousand newer ones, unless it is seen again', () => {
    const [old, live] = [know(fresh()), know(fresh())];
    for (let index = 0; index < 1100; index++) know(index % 500 === 0 ? live : `flood-${index}-x`);
    expect(shown([old, live, 'flood-1099-x'])).toBe(`["${old}", [redacted], [redacted]]`);
  });
});

describe('a text that names a secret', () => {
  test.each([
    ['/items?page=2&access_token=X#top', '/items?page=2&access_token=[redacted]#top'],
    ['user=daisy&user%5Bpassword%5D=X&next=1', 'user=daisy&user%5Bpassword%5D=[redacted]&next=1'],
    ['/go?to=%2Fa%3Ftoken%3DX%26b%3D1', '/go?to=%2Fa%3Ftoken%3D[redacted]%26b%3D1'],
    ['postgres://daisy:X@db/shop', 'postgres://daisy:[redacted]@db/shop'],
    ['{"password":"a\\"b","tokens":2}', '{"password":"[redacted]","tokens":2}'],
    ['{"secret": {"a": ["}"]}, "token": null}', '{"secret": [redacted], "token": null}'],
    ['{"body":"{\\"apiKey\\":\\"X\\"}"}', '{"body":"{\\"apiKey\\":\\"[redacted]\\"}"}'],
    ['[["a","b"],["token","X"]]', '[["a","b"],["token","[redacted]"]]'],
    ['{"name":"password","value":"X"}', '{"name":"password","value":"[redacted]"}'],
    ['Host: a\r\nCookie: a=1; b=2\r\nX-Api-Key: X', 'Host: a\r\nCookie: [redacted]\r\nX-Api-Key: [redacted]'],
    [`sent Basic ${btoa('daisy:X')}`, 'sent Basic [redacted]'],
    ['name="password"\r\n\r\nX\r\n--', 'name="password"\r\n\r\n[redacted]\r\n--'],
  ])('%j', (text, expected) => expect(shown(text)).toBe(expected));

  test.each([
    'Invalid token: expired',
    'Basic information',
    'http://localhost:3000/a@b',
    '/a?tokens=3&tokenCount=4',
    'token => token == 1',
    '["password","email"]',
    '    at getToken (/src/token.ts:12:34)',
  ])('is not %j', (text) => expect(shown(text)).toBe(text));

  test('may be a pair, but two names are none', () => {
    expect(shown([['token', 'X'], ['page', 2], { name: 'password', value: 'X' }])).toBe(
      '[["token", [redacted]], ["page", 2], { name: "password", value: [redacted] }]',
    );
    expect(shown(['password', 'email'])).toBe('["password", "email"]');
  });
});

test('with redact: false, only what is marked is hidden, and that by value too', async () => {
  const account = new (await load(SOURCE, { redact: false })).Account();
  const [named, marked] = [fresh(), fresh()];
  account.token = named;
  account.check(marked);
  account.digest(`https://a:b@c/?token=${named}&x=${marked}`);
  expect(log.messages.at(-1)).toBe(`note: https://a:b@c/?token=${named}&x=[redacted]`);
});

describe('time travel and edits write back nothing that is partly hidden', () => {
  const filler = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`key${index}`, index]));
  test.each([
    ['a string', (secret, step) => `${step} ${secret}`],
    ['a key', (secret, step) => ({ [secret]: step })],
    ['a key beyond the summary', (secret, step) => ({ ...filler, [secret]: step })],
  ])('%s', (_, make) => {
    const [secret, box] = [know(fresh()), new Box()];
    box.value = make(secret, 1);
    const { sequence } = log.entries.at(-1);
    box.value = make(secret, 2);
    expect(restoreTo(sequence, log.entries).skipped.map(({ name }) => name)).toEqual(['value']);
    expect(box.value).toEqual(make(secret, 2));
    const [source] = liveOwners().at(-1).sources();
    expect(() => source.write(['[redacted]'], 3)).toThrow(/no longer there|cannot/);
    expect(everything()).not.toContain(secret);
  });
});

describe('a password field', () => {
  function page() {
    const { window } = new JSDOM('<form><input id="name"><input id="word" type="password"></form>');
    Object.defineProperty(globalThis, 'event', { get: () => window.event, configurable: true });
    onTestFinished(() => void delete globalThis.event);
    const [name, word] = window.document.querySelectorAll('input');
    const type = (field, text) => {
      for (const key of text) {
        field.dispatchEvent(new window.KeyboardEvent('keydown', { key, bubbles: true }));
        field.value += key;
        field.dispatchEvent(new window.InputEvent('input', { data: key, bubbles: true }));
      }
    };
    return { window, form: name.form, name, word, type };
  }

  test('gives away no key and no prefix, while another field is logged', () => {
    const { form, name, word, type } = page();
    form.addEventListener('keydown', (event) => shown(event.key));
    form.addEventListener('input', (event) => shown([event.data, `is ${event.target.value}`]));
    type(name, 'd');
    type(word, 'zq7');
    expect(log.messages).toEqual([
      'take(d)',
      'take(["d", "is d"])',
      ...Array(3).fill(['take([redacted])', 'take([[redacted], "is [redacted]"])']).flat(),
    ]);
    expect(shown(['zq7', 'z'])).toBe('[[redacted], "z"]');
    word.type = 'text';
    type(word, 'wxyv');
    expect(shown(['zq7w', 'later zq7wxy'])).toBe('[[redacted], "later [redacted]"]');
  });

  test('is read when its form is submitted, though no handler saw the typing', () => {
    const { window, form, word, type } = page();
    type(word, 'letmein');
    form.addEventListener('submit', () => shown(word.value));
    form.dispatchEvent(new window.Event('submit'));
    expect(log.messages).toEqual(['take([redacted])']);
  });
});

test('a failed axios post has the password nowhere in its error', async () => {
  const server = createServer((request, response) => request.pipe(response.writeHead(401)));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}/`;
  const account = new Account();
  const error = await account
    .signIn('daisy', 'k3y "Zebra" & é', (text) =>
      account.send(() =>
        axios.post(
          url,
          { word: text },
          { params: { q: text }, auth: { username: 'daisy', password: text }, proxy: false },
        ),
      ),
    )
    .catch((thrown) => thrown);
  expect(error.response.status).toBe(401);
  expect(shown(error.config.data)).toBe('{"word":"[redacted]"}');
  expect(shown(error.request._header)).toMatch(/^POST \/\?q=\[redacted\] [^]*Authorization: \[redacted\]/);
  expect(everything()).toContain('status code 401');
  expect(everything()).not.toMatch(/Zebra|ZGFpc3k6/);
});

test('a secret that passes through calls, text, JSON, URLs, headers and errors is in no entry or export', () => {
  const encodings = [
    (text) => `before ${text} after`,
    (text) => JSON.stringify({ word: text }),
    (text) => `/find?q=${encodeURIComponent(text)}`,
    (text) => String(new URLSearchParams({ q: text })),
    (text) => `X-Word: ${encodeURI(text)}\r\n`,
  ];
  const holders = [
    (text) => text,
    (text) => ({ list: [text], [text]: 1 }),
    (text) => new Map([[text, new Set([text])]]),
    (text) => new Error(text, { cause: new TypeError(text) }),
    (text) => new Headers({ 'x-word': text.replace(/[^!-~]/gu, encodeURIComponent) }),
    (text) => [...Array(300).keys(), text],
  ];
  const noise = fc.string({ unit: fc.constantFrom(...'aZ9 "\'\\/%+&=?#:@{é🌿\n'), maxLength: 6 });
  const route = fc.array(fc.constantFrom(...encodings), { maxLength: 2 });
  fc.assert(
    fc.property(
      noise,
      noise,
      route,
      fc.constantFrom(...holders),
      fc.boolean(),
      (head, tail, steps, hold, isLate) => {
        log.clear();
        // No encoding changes the middle, so it shows a leak in any of them.
        const middle = fresh();
        const secret = `${head}${middle}${tail}`;
        const account = new Account();
        const pass = () => {
          account.digest([...Array(300).keys()]);
          account.digest(hold(steps.reduce((text, encode) => encode(text), secret)));
        };
        if (isLate) pass();
        account.outer(secret, pass);
        expect(everything()).not.toContain(middle);
        const basic = Buffer.from(`${head}:${secret}`).toString('base64');
        expect(shown(basic).replace('[redacted]', '').length).toBeLessThan(basic.length - secret.length);
      },
    ),
    { seed: 12, numRuns: 300 },
  );
});
