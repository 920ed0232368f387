import { test } from '@playwright/test';
import { expectStory, open, press } from './support';

test.beforeEach(({ page }) => open(page));

test('a step forward and a step back each lead to their click', async ({ page }) => {
  await press(page, 'Push');
  await press(page, 'Back');
  await expectStory(
    page,
    'click(button "Push")',
    '  location: /cart?token=[redacted]',
    'click(button "Back")',
    '  location: /',
    'status: / ← location: /',
  );
});

test("the browser's own Back button has no cause", async ({ page }) => {
  await press(page, 'Push');
  await page.evaluate(() => log.clear());
  await page.goBack();
  await expectStory(page, 'location: /', 'status: / ← location: /');
});

test('a link to a hash, and an assignment to it, lead to their clicks', async ({ page }) => {
  await page.getByRole('link').click();
  await press(page, 'Hash');
  await expectStory(
    page,
    'click(link "Ferns")',
    '  location: /#ferns',
    'status: /#ferns ← location: /#ferns',
    'click(button "Hash")',
    '  location: /#pots',
    '  status: /#pots ← location: /#pots',
  );
});

test('a router that waits some microtasks after a timer still leads to the click', async ({ page }) => {
  await page.evaluate(() => {
    window.slowRouter = async (path) => {
      for (let tick = 0; tick < 8; tick++) await null;
      history.pushState(null, '', path);
    };
  });
  await press(page, 'Soon');
  await expectStory(page, 'click(button "Soon")', '  goSoon()', '    location: /later');
});

test('a handler in a shadow tree has its input', async ({ page }) => {
  await press(page, 'Shadow');
  await expectStory(page, 'click(button "Shadow")', '  clicks: 1');
});
