import { expect, test } from './viewer.js';

test('shows what was logged before it mounted, and keeps the console quiet while it is there', async ({
  viewer,
  page,
}) => {
  const printed: string[] = [];
  page.on('console', (message) => printed.push(message.text()));
  await viewer.visit();
  await expect(viewer.row('currency: EUR')).toBeVisible();
  await viewer.count(1);
  await expect(viewer.row('count: 1')).toContainText('0 → 1');
  await page.evaluate(() => app.render(null));
  await expect(page.locator('debuggable-viewer')).toHaveCount(0);
  await viewer.count(1);
  await expect
    .poll(() => printed.filter((line) => line.includes('count:')))
    .toEqual(['[Debuggable] count: 2']);
});

test('indents rows by cause, and marks pending and failed calls', async ({ viewer, page }) => {
  await viewer.open();
  await viewer.shop();
  const left = async (message: string): Promise<number> =>
    (await viewer.row(message).locator('.message').first().boundingBox())!.x;
  expect(await left('recalculate()')).toBeGreaterThan(await left('add(Tea, 4)'));
  expect(await left('total: 4')).toBeGreaterThan(await left('recalculate()'));
  await expect(viewer.row('checkout()')).toContainText(/RangeError: The card was declined.*failed/);

  const response = await page.evaluateHandle(() => {
    const gate: { open?: (results: string[]) => void } = {};
    void app.search.run('tea', new Promise((resolve) => (gate.open = resolve)));
    return gate;
  });
  const call = viewer.rows.filter({ hasText: 'run(tea' });
  await expect(call).toContainText('pending');
  await response.evaluate((gate) => gate.open!(['Green tea']));
  await expect(call).toContainText(/\d m?s$/);
});

test('docked at the right, a row keeps its time, and the new value beside a long old one', async ({
  viewer,
  page,
}) => {
  await viewer.open('position=right');
  await page.evaluate(() => {
    app.probe.value = 'long '.repeat(20);
    app.probe.value = 7;
  });
  await expect(viewer.row('value: 7').locator('.time')).toBeVisible();
  await expect(viewer.row('value: 7').getByText('→ 7', { exact: true })).toBeInViewport({ ratio: 0.95 });
});

test('follows the tail of a full ring, and holds still for a reader who has scrolled up', async ({
  viewer,
  page,
}) => {
  await viewer.open('size=100');
  for (const last of [150, 300]) {
    await viewer.count(150);
    await expect(viewer.row(`count: ${last}`)).toBeInViewport();
  }
  await expect(viewer.counts).toHaveText('100 entries · 200 dropped');

  await viewer.log.evaluate((log) => (log.scrollTop = 500));
  const reading = viewer.row('count: 228');
  await expect(reading).toBeInViewport();
  const place = await reading.boundingBox();
  for (const [more, total] of [
    [60, '60'],
    [5000, '5,060'],
  ] as const) {
    await viewer.count(more);
    await expect(viewer.button(`Jump to latest ${total} new`)).toBeVisible();
    expect(await reading.boundingBox()).toEqual(place);
  }
  await page.getByRole('button', { name: 'Jump to latest' }).click();
  await viewer.count(1);
  await expect(viewer.row('count: 5361')).toBeInViewport();
});

test('the wheel leaves the tail during a flood, and comes back to it', async ({ viewer, page }) => {
  await viewer.open();
  await viewer.count(1001);
  await expect(viewer.row('count: 1001')).toBeInViewport();
  const flood = await page.evaluate(() => window.setInterval(() => app.count(5), 5));
  await viewer.log.hover();
  await page.mouse.wheel(0, -200);
  await expect(viewer.button(/^Jump to latest/)).toBeVisible();
  await page.evaluate((timer) => clearInterval(timer), flood);
  const last = await page.evaluate(() => app.probe.count);
  // Once the view has taken in every entry, the end of the list stands still.
  await expect(viewer.counts).toContainText(`${(last - 1000).toLocaleString('en-US')} dropped`);
  await page.mouse.wheel(0, 1_000_000);
  await expect(viewer.button(/^Jump to latest/)).toBeHidden();
  await expect(viewer.row(`count: ${last}`)).toBeInViewport();
});

test('reaches both ends of 500,000 rows, and filters them', async ({ viewer }) => {
  test.slow();
  await viewer.open('size=500000');
  await viewer.count(500_000);
  await expect(viewer.row('count: 500000')).toBeInViewport({ ratio: 0.9 });
  await viewer.log.evaluate((log) => (log.scrollTop = 0));
  await expect(viewer.row('count: 1')).toBeInViewport({ ratio: 0.9 });
  await viewer.log.evaluate((log) => (log.scrollTop = log.scrollHeight));
  await expect(viewer.row('count: 500000')).toBeInViewport({ ratio: 0.9 });
  expect(await viewer.rows.count()).toBeLessThan(40);
  await viewer.filter.fill('/ [14]99999$/');
  await expect(viewer.messages).toHaveText(['count: 199999', 'count: 499999'], { timeout: 0 });
});

test('Pause freezes the view while recording goes on, and Clear empties it', async ({ viewer }) => {
  await viewer.open();
  await viewer.count(1);
  await expect(viewer.rows).toHaveCount(1);
  await viewer.button('Pause').click();
  await viewer.count(2);
  await expect(viewer.counts).toHaveText('1 entry · paused, 2 new');
  await expect(viewer.messages).toHaveText(['count: 1']);
  await viewer.button('Resume').click();
  await expect(viewer.messages).toHaveText(['count: 1', 'count: 2', 'count: 3']);
  await viewer.button('Clear').click();
  await expect(viewer.panel).toContainText('No entries yet');
});

test('tells falsy values apart, and shows hostile text as text', async ({ viewer, page }) => {
  await viewer.open('position=right');
  await page.evaluate(() => {
    for (const value of [0, '', false, null, undefined, NaN, 10n, '0']) app.probe.value = value;
    app.probe.value = '<img src=x onerror="app.count(1)">';
    app.probe.value = 'a\nb\u001b[31m';
    app.probe.value = JSON.parse('{"__proto__":1}');
  });
  const texts = [
    '0',
    '',
    'false',
    'null',
    'undefined',
    'NaN',
    '10n',
    '0',
    '<img src=x onerror="app.count(1)">',
    'a\\nb\\u001b[31m',
    '{ __proto__: 1 }',
  ];
  await expect(viewer.messages).toHaveText(texts.map((text) => `value: ${text}`));
  await expect(viewer.rows.nth(1)).toHaveAccessibleName(/value: ""/);
  await expect(viewer.rows.nth(7)).toHaveAccessibleName(/value: "0"/);
  await viewer.rows.nth(8).click();
  await expect(viewer.section('Value')).toContainText('<img src=x');
  await expect(viewer.panel.locator('img')).toHaveCount(0);
});

test('filters live, with highlights, operators and kind toggles', async ({ viewer, page }) => {
  await viewer.open();
  await viewer.shop();
  await viewer.filter.pressSequentially('TOTAL: 1');
  await expect(viewer.messages).toHaveText(['total: 12']);
  await expect(viewer.rows.locator('mark')).toHaveText(['total: ', '1']);
  await page.evaluate(() => app.cart.add('Cup', 5));
  await expect(viewer.messages).toHaveText(['total: 12', 'total: 17']);
  await expect(viewer.counts).toHaveText('2 of 15 entries');

  await viewer.filter.fill('owner:cart kind:call -/^(add|recalc)/ -is:error');
  await expect(viewer.messages).toHaveText(['setQuantity(0, 3)']);
  await viewer.button('Calls').click();
  await expect(viewer.button('Calls')).toHaveAttribute('aria-pressed', 'false');
  await viewer.button('Reset the filter').click();
  await expect(viewer.counts).toHaveText('15 entries');
});

test('explains a bad pattern, and survives one that backtracks', async ({ viewer, page }) => {
  await viewer.open();
  await page.evaluate(() => (app.probe.value = `${'a'.repeat(200)}!`));
  await viewer.filter.fill('/(a/');
  await expect(viewer.alert).toContainText('Invalid pattern /(a/: missing closing )');
  await viewer.filter.fill('/(a+)+b/');
  await expect(viewer.counts).toHaveText('0 of 1 entry');
  await expect(viewer.alert).toHaveCount(0);
});

test('says when a pattern has not searched all of a message', async ({ viewer, page }) => {
  await viewer.open();
  await viewer.filter.fill('/a{200}!/');
  await page.evaluate(() => (app.probe.value = `${'a'.repeat(9000)}!`));
  await expect(viewer.alert).toContainText('The pattern searched only the first');
  await viewer.filter.fill('a!');
  await expect(viewer.rows).toHaveCount(1);
  await expect(viewer.alert).toHaveCount(0);
});

test('muting keeps noise from evicting history', async ({ viewer, page }) => {
  await viewer.open('size=20');
  await viewer.shop();
  await viewer.count(1);
  await viewer.row('count: 1').click();
  await viewer.button('Mute count').click();
  await viewer.count(1000);
  await page.evaluate(() => (app.probe.value = 'heard'));
  await expect(viewer.counts).toHaveText('11 of 12 entries');
  await viewer.button('Unmute Probe.count').click();
  await viewer.count(1);
  await expect(viewer.row('count: 1002')).toBeVisible();
});

for (const tab of ['Log', 'Timeline']) {
  test(`the ${tab} tab keeps no entry alive that the buffer has let go`, async ({ viewer, page }) => {
    await viewer.open('size=50');
    await viewer.tab('State').click();
    await viewer.count(50);
    const watch = () => page.evaluateHandle(() => app.logger!.entries.map((entry) => new WeakRef(entry)));
    async function expectCollected(refs: Awaited<ReturnType<typeof watch>>): Promise<void> {
      // Collections are asked for until the entries are gone, since one alone may come too early.
      await expect(async () => {
        await page.requestGC();
        expect(await refs.evaluate((all) => all.filter((ref) => ref.deref()).length)).toBe(0);
      }).toPass();
    }

    const dropped = await watch();
    await viewer.tab(tab).click();
    await viewer.filter.fill('count');
    for (const total of [50, 100, 150]) {
      await viewer.count(50);
      await expect(viewer.counts).toContainText(`${total} dropped`);
    }
    await expectCollected(dropped);
    const cleared = await watch();
    await viewer.rows.last().click();
    await viewer.button('Clear').click();
    await expectCollected(cleared);
  });
}
