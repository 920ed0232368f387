import { expect, type Locator } from '@playwright/test';
import { test } from './fixtures';

/** The sequence and position of each row that is wholly in view. */
function visibleRows(list: Locator): Promise<[string | null, number][]> {
  return list.evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return [...element.querySelectorAll('[data-sequence]')].flatMap((row): [string | null, number][] => {
      const box = row.getBoundingClientRect();
      return box.top >= top && box.bottom <= bottom
        ? [[row.getAttribute('data-sequence'), Math.round(box.top)]]
        : [];
    });
  });
}

test('the filter applies as it is typed, and to entries that come later', async ({
  viewer,
  press,
  visit,
}) => {
  await visit('Cart');
  await viewer.clear();
  await press('Add Boston fern');
  await press('Add Kentia palm');
  await press('Remove Kentia palm');

  await viewer.filter.pressSequentially('ADD(');
  await viewer.expectRows('add(Boston fern)', 'add(Kentia palm)');
  await viewer.filter.pressSequentially('k');
  await viewer.expectRows('add(Kentia palm)');
  await press('Add Rubber fig');
  await press('Add Kentia palm');
  await viewer.expectRows('add(Kentia palm)', 'add(Kentia palm)');

  await viewer.filter.clear();
  await expect(viewer.rows).toHaveCount(10);
});

test('the view follows the tail when the ring is full', async ({ viewer, press }) => {
  for (const last of [2000, 4000, 6000]) {
    await press('Log 2,000 entries');
    await expect(viewer.row(`reading: ${last}`)).toBeInViewport();
  }
});

test('rows stay still while the user reads above a flood', async ({ page, viewer, press }) => {
  test.slow();
  await press('Log 2,000 entries');
  await expect(viewer.row('reading: 2000')).toBeInViewport();
  await viewer.log.hover();
  await page.mouse.wheel(0, -2000);
  const jump = viewer.button(/Jump to latest/);
  await expect(jump).toBeVisible();
  await expect(viewer.row('reading: 2000')).toHaveCount(0);
  const before = await visibleRows(viewer.log);
  expect(before.length).toBeGreaterThan(3);

  await press('Flood the log');
  // More than the ring holds, so the rows being read have been dropped from it.
  await expect(jump).toContainText(/\d,?\d{3}/, { timeout: 0 });
  expect(await visibleRows(viewer.log)).toEqual(before);

  await press('Flood the log');
  await jump.click();
  await press('Add Boston fern');
  await expect(viewer.row('add(Boston fern)')).toBeInViewport();
});
