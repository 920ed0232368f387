import { expect } from '@playwright/test';
import { test } from './fixtures';

test.use({ expectedErrors: /no price|error occurred in the <Price>/ });

test("when a crash unmounts the app and its viewer, another shows the log with the crash's click", async ({
  page,
  viewer,
  visit,
  press,
}) => {
  await visit('Wishlist');
  await expect(page.getByLabel('Total')).toHaveText('$0.00');
  await page.evaluate(() => {
    // oxlint-disable-next-line no-extend-native -- It makes each price throw as it is drawn.
    Number.prototype.toLocaleString = (_, options?: Intl.NumberFormatOptions) => {
      if (options?.currency) throw new RangeError('no price');
      return '';
    };
  });
  await press('Wish for Boston fern');
  await expect(page.locator('#root')).toBeEmpty();
  await expect(viewer.chapters.last()).toContainText('click(button "Wish for Boston fern")');
  await viewer.chapters.last().click();
  await expect(page.getByRole('log')).toContainText('uncaught: RangeError: no price');
  await expect(page.locator('debuggable-viewer')).toHaveCount(1);
});
