import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from './viewer.js';

test.beforeEach(({ viewer }) => viewer.open('position=right'));

test('lists live owners, with sparklines, instance counts and unused twins folded', async ({
  viewer,
  page,
}) => {
  await viewer.tab('State').click();
  await viewer.count(5);
  await expect(
    viewer.value(/^count: 5/).getByRole('img', { name: 'Recent values of count: 0 to 5' }),
  ).toBeVisible();
  await expect(viewer.value(/^token/)).toHaveText('token: [redacted]');
  await expect(viewer.button('Counter 1 instance')).toBeVisible();

  await page.evaluate(() => (app.tickets = [new app.Ticket(), new app.Ticket()]));
  await expect(viewer.button('Ticket 2 instances')).toBeVisible();
  await page.evaluate(() => (app.tickets[1]!.seat = 7));
  await expect(viewer.value(/^seat/)).toHaveText(['seat: 7']);
  await viewer.button('Show 1 unused').click();
  await expect(viewer.value(/^seat/)).toHaveText(['seat: 7', 'seat: 0']);
  await page.evaluate(() => app.tickets.forEach((ticket) => ticket.dispose()));
  await expect(viewer.value(/^seat/)).toHaveCount(0);
});

test('draws only what is in view of 10,000 owners', async ({ viewer, page }) => {
  await page.evaluate(() => {
    app.tickets = Array.from({ length: 10_000 }, (_, index) =>
      Object.assign(new app.Ticket(), { seat: index + 1 }),
    );
  });
  await viewer.tab('State').click();
  await viewer.panel.getByRole('searchbox', { name: 'Filter owners' }).fill('tick');
  await expect(viewer.button('Ticket 10,000 instances')).toBeVisible();
  // The end moves as the rows near it are measured, so the scrolling is repeated until the last one is drawn.
  await expect(async () => {
    await viewer.panel.locator('.scroller').evaluate((list) => (list.scrollTop = list.scrollHeight));
    expect(await viewer.value(/^seat: 1\b/).count()).toBe(1);
  }).toPass();
  expect(await viewer.value(/^seat/).count()).toBeLessThan(60);
  await viewer.tab('Timeline').click();
  await expect(viewer.rows.last()).toContainText('seat: 10000');
  expect(await viewer.rows.count()).toBeLessThan(60);
});

test('edits a value in place, copies along a path, and refuses an invalid edit', async ({ viewer, page }) => {
  await viewer.shop();
  const before = await page.evaluateHandle(() => app.cart.items);
  await viewer.tab('State').click();
  await viewer.button('Edit clicks').click();
  const clicks = viewer.panel.getByRole('textbox', { name: 'Value of clicks' });
  await clicks.fill('forty');
  await clicks.press('Enter');
  await expect(viewer.alert).toContainText('put text in quotes');
  await expect(page.getByRole('button', { name: 'Clicked 0' })).toBeVisible();
  await clicks.fill('40');
  await clicks.press('Enter');
  await expect(page.getByRole('button', { name: 'Clicked 40' })).toBeVisible();

  await viewer.value(/^items/).click();
  await viewer.value(/^0:/).click();
  await viewer.value(/^name/).dblclick();
  await page.keyboard.type(`'Mint'`);
  await page.keyboard.press('Enter');
  await expect(viewer.value(/^name: "Mint"/)).toBeFocused();
  expect(await before.evaluate((items) => [items[0]!.name, app.cart.items[0]!.name])).toEqual([
    'Tea',
    'Mint',
  ]);
});

test('restores the app to a row, names what it cannot, and returns to the present', async ({
  viewer,
  page,
}) => {
  await page.evaluate(() => app.cart.applyCoupon('SPRING'));
  await viewer.shop();
  await page.getByRole('button', { name: 'Clicked' }).click();
  await page.evaluate(() => {
    app.useSettings.getState().setCurrency('JPY');
    app.cart.applyCoupon('SUMMER');
    app.probe.token = 'second';
  });
  await expect(viewer.counts).toHaveText('18 entries');

  await viewer.row('total: 4').click();
  await viewer.button('Restore to here').click();
  const banner = viewer.panel.getByRole('status', { name: 'Rewound' });
  await expect(banner).toContainText('Rewound to total: 4');
  await expect(banner).toContainText('Not restored: Probe.token, because it holds a redacted value.');
  await expect(page.getByRole('heading', { name: 'Shop in EUR' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Clicked 0' })).toBeVisible();
  expect(await page.evaluate(() => [app.cart.total, [...app.cart.coupons]])).toEqual([
    4,
    [['SPRING', new Date('2030-01-01')]],
  ]);
  expect(await page.evaluate(() => localStorage.getItem('settings'))).toContain('JPY');

  await viewer.button('Return to present').click();
  await expect(page.getByRole('heading', { name: 'Shop in JPY' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Clicked 1' })).toBeVisible();
  await expect(banner).toBeHidden();
  await expect(viewer.counts).toHaveText('18 entries');
});

test('the slider steps through the log, and unmounting the viewer ends the rewind', async ({
  viewer,
  page,
}) => {
  await viewer.count(5);
  await expect(viewer.rows).toHaveCount(5);
  const slider = viewer.panel.getByRole('slider', { name: 'Time travel' });
  const count = (): Promise<number> => page.evaluate(() => app.probe.count);
  for (const [key, expected] of [
    ['ArrowLeft', 4],
    ['Home', 1],
    ['ArrowRight', 2],
    ['End', 5],
    ['Home', 1],
  ] as const) {
    await slider.press(key);
    expect(await count()).toBe(expected);
  }
  await page.evaluate(() => (app.probe.value = 'meanwhile'));
  await expect(viewer.row('value: meanwhile')).toContainText('while rewound');
  await page.evaluate(() => app.render(null));
  await expect.poll(count).toBe(5);
});

test('the slider works while the view is paused and the ring has moved on', async ({ viewer, page }) => {
  await viewer.open('size=10');
  await viewer.count(10);
  await expect(viewer.rows).toHaveCount(10);
  await viewer.button('Pause').click();
  await viewer.count(100);
  for (const expected of [109, 108]) {
    await viewer.panel.getByRole('slider', { name: 'Time travel' }).press('ArrowLeft');
    expect(await page.evaluate(() => app.probe.count)).toBe(expected);
  }
});

test('a value past the capture limit opens on demand, and the filter finds its last item', async ({
  viewer,
  page,
}) => {
  const stock = (count: number): Promise<void> =>
    page.evaluate((length) => {
      app.probe.value = Array.from({ length }, (_, id) => ({
        id,
        name: `Plant ${id}`,
        price: id + 5,
        stock: 3,
        token: `hidden ${id}`,
      }));
    }, count);
  await stock(40);
  await viewer.tab('State').click();
  const filter = viewer.panel.getByRole('searchbox', { name: 'Filter owners' });
  await filter.fill('Probe');
  await viewer.value(/^value/).click();
  await expect(viewer.value(/^39:/)).toContainText(
    'name: "Plant 39", price: 44, stock: 3, token: [redacted]',
  );
  await expect(viewer.panel).not.toContainText('not captured');
  await stock(150);
  await viewer.value('Show 50 more').press('Enter');
  await expect(viewer.value(/^149:/)).toBeAttached();
  await expect(viewer.value(/^99:/)).toBeFocused();

  await filter.fill('hidden 39');
  await expect(viewer.panel).toContainText('No owner has that name or value');
  await filter.fill('plant 39');
  await expect(viewer.value(/^name/)).toHaveText('name: "Plant 39"');
  await expect(viewer.value(/^name/)).toBeInViewport();
  await viewer.value(/^price/).dblclick();
  await page.keyboard.type('9');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.evaluate(() => (app.probe.value as { price: number }[])[39]!.price)).toBe(9);
});

test('the latest owner to change comes first, but not from under the pointer or the focus', async ({
  viewer,
  page,
}) => {
  const first = viewer.panel.locator('.group-name').first();
  await viewer.shop();
  await viewer.count(1);
  await viewer.tab('State').click();
  await expect(first).toContainText('Probe');
  await viewer.value(/^count/).hover();
  await page.evaluate(() => app.cart.add('Mint', 3));
  await expect(viewer.value(/^total: 15/)).toBeVisible();
  await expect(first).toContainText('Probe');
  await viewer.value(/^count/).focus();
  await page.mouse.move(0, 0);
  await page.evaluate(() => app.cart.add('Sage', 1));
  await expect(viewer.value(/^total: 16/)).toBeVisible();
  await expect(first).toContainText('Probe');
  await viewer.tab('State').focus();
  await expect(first).toContainText('Cart');

  await expect(viewer.value(/^clicks/)).toBeVisible();
  await viewer.button(/^Never changed/).click();
  await expect(viewer.value(/^clicks/)).toBeHidden();
});

test("a value's history is one click away, follows the app, and leads to the log", async ({
  viewer,
  page,
}) => {
  await viewer.shop();
  await viewer.tab('State').click();
  await viewer.button('History of total').click();
  const history = viewer.panel.getByRole('region', { name: 'History of Cart.total' });
  await expect(history.locator('.past')).toHaveText([/^12 .* recalculate\(\)$/, /^4 .* recalculate\(\)$/]);
  await expect(history).toContainText('Before: 0');
  await page.evaluate(() => app.cart.add('Mint', 3));
  await expect(history.locator('.past')).toHaveCount(3);
  await history.getByRole('button', { name: /^4 / }).click();
  await expect(viewer.panel.getByRole('option', { selected: true })).toContainText('total: 4');
});

test('the history works by keyboard at the width of a phone, with no serious violation', async ({
  viewer,
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await viewer.shop();
  await viewer.tab('State').click();
  await viewer.value(/^items/).press('h');
  const history = viewer.panel.getByRole('region', { name: 'History of Cart.items' });
  await expect(history).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(history.getByRole('button', { name: /quantity: 1 → 3/ })).toBeFocused();
  await expect(history).toBeInViewport({ ratio: 1 });
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  }
  await page.keyboard.press('Escape');
  await expect(history).toBeHidden();
  await expect(viewer.value(/^items/)).toBeFocused();
});
