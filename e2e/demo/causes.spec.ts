import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { parseLog } from 'debuggable';
import { test } from './fixtures';

test('the stale answer of a race is traced to the older call', async ({ page, viewer, press, visit }) => {
  await visit('Quick find');
  await viewer.clear();
  await press('Find fern, then palm');
  await expect(page.getByText('Not a palm')).toHaveCount(2);
  await viewer.expectRows(
    'find(fern, false)',
    'query$: fern',
    'find(palm, false)',
    'query$: palm',
    /names\$.*palm/,
    /names\$.*fern/,
  );

  await expect(viewer.rows.filter({ hasText: 'from find(' })).toHaveText([
    /names\$.*from find\(fern, false\)/,
  ]);

  await viewer.rows.last().click();
  await expect(viewer.details).toContainText('find(fern, false)');
  await expect(viewer.details).not.toContainText('find(palm');
});

test('a request that fails, and is caught, is found with its error, cause and stack', async ({
  page,
  viewer,
  press,
  visit,
}) => {
  await visit('Orders');
  await press('Track order 1041');
  await expect(page.getByRole('main').getByRole('status')).toHaveText('Out for delivery');
  await press('Track order 1042');
  await expect(page.getByRole('main').getByRole('status')).toHaveText('Something went wrong');

  await viewer.filter.fill('is:error');
  await viewer.expectRows('fetchStage(1042)');
  await viewer.rows.click();
  await expect(viewer.details).toContainText('GET /orders/1042: 503');
  await expect(viewer.details).toContainText('track(1042)');
  await expect(viewer.details).toContainText(/src\/orders\/OrdersScreen\.tsx:\d+/);
});

test('a password and a token are in neither the viewer nor its export', async ({
  page,
  viewer,
  press,
  visit,
}) => {
  await visit('Account');
  await viewer.clear();
  await page.getByLabel('Password').fill('correct-horse');
  await press('Sign in');
  await viewer.expectRows('signIn(gardener@example.com, [redacted])', /session.*accessToken: \[redacted\]/);

  const [download] = await Promise.all([page.waitForEvent('download'), viewer.button('Export').click()]);
  const file = readFileSync(await download.path(), 'utf8');
  expect(parseLog(file).entries[0]!.message).toBe('signIn(gardener@example.com, [redacted])');
  expect(file).not.toMatch(/correct-horse|session-\w/);
});

test('a call from an unannotated file is drawn as a diagram', async ({ viewer, press, visit }) => {
  await visit('Delivery');
  await viewer.clear();
  await press('Get a quote');
  await viewer.expectRows('fee(pots * potKg, pots > 2 && isMember) // pots=2, potKg=1.5');
  await viewer.rows.click();
  await expect(viewer.details).toContainText(/2 +3 1\.5 +2 +false/);
});

test('restoring to an entry rewinds the cart on the page', async ({ page, viewer, press, visit }) => {
  await visit('Cart');
  await viewer.clear();
  await press('Add Boston fern');
  await press('Add Kentia palm');
  await viewer.row('items: { "Boston fern": 1 }').click();
  await viewer.button('Restore to here').click();
  await expect(page.getByLabel('Total')).toHaveText('$18.00');
  await viewer.button('Return to present').click();
  await expect(page.getByLabel('Total')).toHaveText('$60.00');
});
