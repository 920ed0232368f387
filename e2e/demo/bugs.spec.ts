import { expect, type Page } from '@playwright/test';
import { test } from './fixtures';

test.use({ expectedErrors: /reading 'percent'/ });

const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

for (const [screen, act, message] of [
  [
    'Stock',
    async (page: Page) => {
      // The fern's reply is held back until the palm's has been shown, however slow the machine is.
      let resolve!: (value?: unknown) => void;
      const palmIsShown = new Promise((it) => (resolve = it));
      await page.route('**/api/stock?plant=fern', (route) => palmIsShown.then(() => route.continue()));
      await page.route('**/api/stock?plant=palm', (route) => route.fulfill({ json: { left: 7 } }));
      await click(page, 'fern');
      await click(page, 'palm');
      await expect(page.getByLabel('In stock')).toHaveText('7');
      resolve();
    },
    /loadStock/,
  ],
  ['Bargains', (page: Page) => page.getByLabel('Show bargains').check(), /useEffect.*usePlants.*in a row/],
  ['Checkout', (page: Page) => click(page, 'Order a fig'), /POST\(\/api\/orders\).*twice/],
  ['Voucher', (page: Page) => click(page, 'Redeem WINTER'), /percent/],
] as const)
  test(`the bug in ${screen} is the one problem that the viewer lists`, async ({ page, viewer, visit }) => {
    await visit(screen);
    await act(page);
    await viewer.panel.getByRole('button', { name: '1 problem' }).click();
    await expect(viewer.panel.getByRole('region', { name: 'Problems' })).toContainText(message);
  });
