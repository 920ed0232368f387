import { expect, test } from '@playwright/test';
import { expectStory, open, press } from './support';

const ITEMS = '  body: { items: ["fern"] }';
const BROKEN = ['GET(/api/broken) = { status: 500 }', '  body: { message: "out of soil" }'];
const MOVED = 'GET(/api/moved) = { status: 200, redirectedTo: "/api/items" }';
const DROPPED = 'GET(/api/dropped) = TypeError: Failed to fetch';

const SCENARIOS = {
  fetch: ['GET(/api/items?page=2) = { status: 200 }', ITEMS],
  failure: BROKEN,
  redirect: [MOVED],
  dropped: [DROPPED],
  abort: [expect.stringMatching(/^GET\(\/api\/silent\) = AbortError/)],
  huge: ['GET(/api/huge) = { status: 200 }', expect.stringMatching(/^ {2}body: leaf .{9000,11000}$/)],
  request: ['PUT(/api/echo) = { status: 201 }'],
  unhandled: [DROPPED, 'uncaught: TypeError: Failed to fetch ← GET(/api/dropped)'],
  xhr: [MOVED, ITEMS],
  xhrDropped: ['GET(/api/dropped) = NetworkError: The request failed.'],
  xhrAbort: ['GET(/api/silent) = AbortError: The request was aborted.'],
  xhrTimeout: ['GET(/api/silent) = TimeoutError: The request timed out.'],
  xhrSync: ['GET(/api/items) = { status: 200 }', ITEMS],
  axios: BROKEN,
  devServer: [],
  endless: ['GET(/api/endless) = { status: 500 }'],
};

test('the app gets what a plain one gets, and the log says what happened', async ({ page, context }) => {
  const plain = await context.newPage();
  await plain.goto('/plain.html');
  await open(page);
  for (const [name, lines] of Object.entries(SCENARIOS))
    await test.step(name, async () => {
      const run = (where) => where.evaluate((it) => scenarios[it](), name);
      await page.evaluate(() => log.clear());
      expect(await run(page)).toEqual(await run(plain));
      await expectStory(page, ...lines);
    });
  await expect.poll(async () => (await page.request.get('/api/streams')).json()).toBe(0);
});

test('a change that answers a request has it as a cause', async ({ page }) => {
  await open(page);
  await press(page, 'Load');
  await expectStory(
    page,
    'click(button "Load")',
    '  load()',
    '    GET(/api/items) = { status: 200 }',
    `    ${ITEMS}`,
    '    keep(["fern"])',
    '      items: ["fern"] ← GET(/api/items)',
  );
});

test('a request that axios sends some microtasks later belongs to the call that asked', async ({ page }) => {
  await open(page);
  await press(page, 'Axios');
  await expectStory(
    page,
    'click(button "Axios")',
    '  loadWithAxios()',
    '    GET(/api/items) = { status: 200 }',
    `    ${ITEMS}`,
    '    items: ["fern"] ← GET(/api/items)',
  );
  await page.evaluate(() => log.clear());
  await press(page, 'Next');
  await expectStory(
    page,
    'click(button "Next")',
    '  page: 2',
    'useEffect(page) ← page: 2',
    '  GET(/api/items?page=2) = { status: 200 }',
    `  ${ITEMS}`,
    '  count: 1 ← GET(/api/items?page=2)',
  );
});

test('a request that nothing waits for is the cause of nothing', async ({ page }) => {
  await open(page);
  await press(page, 'Forget');
  await expectStory(
    page,
    'click(button "Forget")',
    '  fireAndForget()',
    '    GET(/api/items) = { status: 200 }',
    '    status: waited',
  );
});

test('credentials in an address, a header or a body are in no entry, even where the reply repeats them', async ({
  page,
}) => {
  await open(page);
  await press(page, 'Sign in');
  await expect.poll(() => page.evaluate(() => saved())).toContain('you sent');
  const text = await page.evaluate(() => saved());
  expect(text).toContain('POST(/api/echo?access_token=[redacted])');
  expect(text).toContain('"ann"');
  expect(text).not.toContain('9-secret');
});

test('a mock of fetch answers as it would have, whether it came before ours or after', async ({ page }) => {
  await page.addInitScript(() => {
    const calls = [];
    const mock = async (url) => (calls.push(url), Response.json({ items: ['moss'] }));
    window.fetch = Object.assign(mock, { calls });
  });
  await open(page);
  await press(page, 'Load');
  await expect
    .poll(() => page.evaluate(() => story().at(-1)))
    .toBe('      items: ["moss"] ← GET(/api/items)');
  expect(await page.evaluate(() => fetch.calls)).toEqual(['/api/items']);

  const isMock = await page.evaluate(() => {
    const earlier = fetch;
    const mock = (url) => (url === '/api/items' ? earlier('/api/other') : Promise.resolve('own'));
    log.clear();
    window.fetch = mock;
    return fetch === mock;
  });
  expect(isMock).toBe(true);
  expect(
    await page.evaluate(() => Promise.all([fetch('/api/items').then((it) => it.status), fetch('/')])),
  ).toEqual([200, 'own']);
  await expectStory(page, 'GET(/api/other) = { status: 200 }');
});
