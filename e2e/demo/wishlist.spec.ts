import { expect } from '@playwright/test';
import { test } from './fixtures';

test('a screen with no markers tells a click, and all that came of it, as one story', async ({
  page,
  viewer,
  visit,
  press,
}) => {
  await visit('Wishlist');
  await expect(page.getByLabel('Total')).toHaveText('$0.00');
  await viewer.clear();
  await press('Wish for Boston fern');
  await expect(viewer.chapters).toHaveText([/click\(button "Wish for Boston fern"\)2 changes · 2 renders/]);
  await viewer.chapters.click();
  await expect(viewer.lines).toContainText([
    'click(',
    'toggle(Boston fern)',
    'Boston fern',
    'render: Wishlist',
    'useEffect(names)',
    'total: 18',
    'render: Wishlist',
  ]);
  await expect(page.locator('debuggable-viewer')).toHaveCount(1);
});
