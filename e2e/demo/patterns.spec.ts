import { expect } from '@playwright/test';
import { test } from './fixtures';

test('what was logged before the viewer mounted is in it', async ({ viewer }) => {
  await viewer.filter.fill('owner:Settings');
  await viewer.expectRows('currency$: USD', 'newsletter$: false');
});

test('a view model is logged until it is disposed', async ({ page, viewer, press, visit }) => {
  await viewer.clear();
  await page.getByRole('searchbox', { name: 'Search plants' }).fill('palm');
  await viewer.expectRows('onSearch(palm)', 'query$: palm', 'count: 1', /results\$.*Parlour palm/);

  await viewer.clear();
  await press('Restock');
  await viewer.expectRows('restocks$: Boston fern');

  await viewer.clear();
  const owners = await viewer.liveOwners('SearchViewModel');
  await expect(owners).toContainText(['count: 1']);
  await visit('Cart');
  await expect(owners).toHaveCount(0);
  await viewer.tab('Log').click();
  await press('Restock');
  // A later entry, by which the restock's would have appeared.
  await press('Add Rubber fig');
  await viewer.expectRows('dispose()', 'add(Rubber fig)', 'items: { "Rubber fig": 1 }');
});

test('a Zustand store is logged from every screen', async ({ page, viewer, press, visit }) => {
  await viewer.clear();
  await viewer.filter.fill('owner:useCart');
  await press('Add Snake plant');
  await visit('Cart');
  await press('Add Snake plant');
  await expect(page.getByLabel('Total')).toHaveText('$42.00');
  await press('Empty the cart');
  await viewer.expectRows(
    'add(Snake plant)',
    'items: { "Snake plant": 1 }',
    'add(Snake plant)',
    'items: { "Snake plant": 2 }',
    'empty()',
    'items: {}',
  );
});

test('a singleton class is logged, and outlives its screen', async ({ viewer, press, visit }) => {
  await visit('Settings');
  await viewer.clear();
  await press('EUR');
  await visit('Cart');
  await visit('Settings');
  await press('GBP');
  await viewer.expectRows(
    'setCurrency(EUR)',
    'currency$: EUR',
    '#revision: 1',
    'setCurrency(GBP)',
    'currency$: GBP',
    '#revision: 2',
  );
});

test("a function's local is watched until the function ends", async ({ page, viewer, press, visit }) => {
  await visit('Watering');
  await viewer.clear();
  const owners = await viewer.liveOwners('waterPlants');
  // A clock that is stepped by hand holds the task open for as long as the check takes.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await press('Water the plants');
  await page.clock.runFor(1200);
  await expect(owners).toContainText(['tank']);

  await page.clock.resume();
  await expect(page.getByText('Watered')).toHaveCount(4);
  await expect(owners).toHaveCount(0);
  await viewer.tab('Log').click();
  await viewer.expectRows('tank: 750', 'tank: 500', 'tank: 250', 'tank: 0');
});

test("a component's state is logged once under StrictMode, until it unmounts", async ({
  viewer,
  press,
  visit,
}) => {
  await viewer.filter.fill('owner:Reminder');
  await visit('Watering');
  await press('14');
  await viewer.expectRows('days: 7', 'days: 14');

  const owners = await viewer.liveOwners('Reminder');
  await expect(owners).toHaveText([/days: 14/]);
  await visit('Cart');
  await expect(owners).toHaveCount(0);
});

test('each screen shows its steps and its source as written', async ({ page }) => {
  await page.goto('/');
  const links = page.getByRole('navigation').getByRole('link');
  await expect(links).toHaveCount(14);
  for (const link of await links.all()) {
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await expect(page.getByRole('list', { name: 'Try this' })).toBeVisible();
    await expect(page.getByRole('region', { name: 'Source' })).toContainText(
      /@Debuggable|export default function/,
    );
  }
});
