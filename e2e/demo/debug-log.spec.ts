import { expect } from 'debuggable/playwright';
import { test } from './fixtures';

test('the fixture hears what the viewer shows, and keeps it over a reload', async ({
  page,
  viewer,
  press,
  debugLog,
}) => {
  await expect(debugLog).toHaveLogged({ owner: 'Settings', name: 'currency$', value: 'USD' });
  await viewer.clear();
  await debugLog.clear();
  await press('Add Rubber fig');
  await expect(debugLog).toHaveLogged(/^items/);
  await viewer.expectRows(...(await debugLog.messages()));

  await page.reload();
  await expect(debugLog).toHaveLoggedInOrder(['add(Rubber fig)', 'items: { "Rubber fig": 1 }', 'items: {}']);
});

test('a failure that the app swallows can be asserted on', async ({ page, press, visit, debugLog }) => {
  await page.goto('/');
  await visit('Orders');
  await press('Track order 1042');
  await expect(debugLog).toHaveLoggedInOrder([
    { name: 'track', args: [1042], outcome: { status: 'returned' } },
    { name: 'fetchStage', outcome: { status: 'threw', value: { message: /503/ } } },
    'status$: Something went wrong',
  ]);
});
