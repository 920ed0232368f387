import { AxeBuilder } from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { expect, test } from './viewer.js';

test('a wrong total is traced, rewound and corrected by keyboard alone', async ({ viewer, page }) => {
  const { keyboard } = page;
  async function tabTo(target: Locator, key = 'Tab'): Promise<void> {
    for (let presses = 0; presses < 20 && !(await target.evaluate((it) => it.matches(':focus'))); presses++) {
      await keyboard.press(key);
    }
    await expect(target).toBeFocused();
  }

  await viewer.visit('closed');
  await page.evaluate(() => {
    app.cart.add('Tea', 4);
    app.cart.setQuantity(0, -3);
    app.count(200);
  });
  const appButton = page.getByRole('button', { name: 'Clicked' });
  await tabTo(appButton);
  await keyboard.press('Alt+Shift+D');
  await expect(viewer.filter).toBeFocused();
  await keyboard.type('total: -');
  await expect(viewer.messages).toHaveText(['total: -12']);
  await tabTo(viewer.panel.getByRole('listbox'));
  await keyboard.press('ArrowUp');
  await tabTo(viewer.section('Caused by').getByRole('button', { name: 'setQuantity(0, -3)' }));
  await keyboard.press('Enter');

  // Without the filter, the call is seen among its neighbours.
  await keyboard.press('/');
  await keyboard.press('Escape');
  await expect(viewer.panel.getByRole('option', { name: 'setQuantity', selected: true })).toBeInViewport();
  await tabTo(viewer.button('Restore to here'));
  await keyboard.press('Enter');
  expect(await page.evaluate(() => app.cart.total)).toBe(4);
  await tabTo(viewer.button('Return to present'), 'Shift+Tab');
  await keyboard.press('Enter');

  await tabTo(viewer.tab('Log'));
  await keyboard.press('ArrowRight');
  await tabTo(viewer.panel.getByRole('tree', { name: 'Cart' }).getByRole('treeitem').first());
  await tabTo(viewer.value(/^total/), 'ArrowDown');
  await keyboard.press('Enter');
  await keyboard.type('12');
  await keyboard.press('Enter');
  expect(await page.evaluate(() => app.cart.total)).toBe(12);
  await keyboard.press('Alt+Shift+D');
  await expect(appButton).toBeFocused();
});

test('a button that removes itself leaves the focus in the viewer', async ({ viewer, page }) => {
  await viewer.open();
  await viewer.count(2);
  await viewer.row('count: 1').click();
  await viewer.button('Restore to here').click();
  await viewer.button('Mute count').click();
  await viewer.filter.fill('nothing');
  for (const name of ['Return to present', 'Reset the filter', 'Unmute Probe.count']) {
    await viewer.button(name).press('Enter');
    await expect(viewer.button(name)).toHaveCount(0);
    await page.keyboard.press('/');
    await expect(viewer.filter).toBeFocused();
  }
});

for (const theme of ['light', 'dark']) {
  test(`axe finds no violation in the ${theme} theme`, async ({ viewer, page }) => {
    async function check(): Promise<void> {
      const { violations } = await new AxeBuilder({ page }).include('debuggable-viewer').analyze();
      expect(
        violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
        ),
      ).toEqual([]);
    }

    await viewer.open(`theme=${theme}`);
    await check();
    await viewer.count(30);
    await viewer.shop();
    await page.evaluate(() => (app.probe.token = 'second'));
    await viewer.row('total: 12').click();
    await viewer.button('Restore to here').click();
    await viewer.filter.fill('t /(/');
    await check();
    for (const tab of ['Timeline', 'State']) {
      await viewer.tab(tab).click();
      await check();
    }
  });
}
