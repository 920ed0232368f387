import { expect } from '@playwright/test';
import { test } from './fixtures';

test('a screen with no markers logs a click, and all that came of it, as one tree', async ({
  page,
  viewer,
  visit,
  press,
}) => {
  await visit('Wishlist');
  await expect(page.getByLabel('Total')).toHaveText('$0.00');
  await viewer.clear();
  await press('Wish for Boston fern');
  await viewer.expectRows(
    'click(button "Wish for Boston fern")',
    'toggle(Boston fern)',
    'names: ["Boston fern"]',
    'useEffect(names)',
    'total: 18',
  );
  expect(await viewer.rows.evaluateAll((rows) => rows.map((row) => row.dataset.depth))).toEqual([
    '0',
    '1',
    '2',
    '3',
    '4',
  ]);
  await expect(page.locator('debuggable-viewer')).toHaveCount(1);

  await viewer.rows.last().click();
  await expect(viewer.panel.getByRole('group', { name: 'Caused by' }).getByRole('listitem')).toContainText([
    /^input/,
    /toggle/,
    /names/,
    /^effect/,
  ]);
});
