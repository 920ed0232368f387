import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, test, type Viewer } from './viewer.js';

const pickedIn = ({ panel }: Viewer): Locator => panel.getByRole('region', { name: 'Picked element' });
const listIn = (viewer: Viewer, name: string): Locator =>
  pickedIn(viewer).getByRole('list', { name }).getByRole('listitem');
const add = (page: Page): Locator => page.locator('#root').getByRole('button', { name: 'Add' });
const total = (page: Page): Locator => page.locator('#root p');

async function middleOf(target: Locator): Promise<[number, number]> {
  const { x, y, width, height } = (await target.boundingBox())!;
  return [x + width / 2, y + height / 2];
}

async function pick(viewer: Viewer, target: Locator): Promise<void> {
  await viewer.button('Pick an element').click();
  await viewer.page.mouse.click(...(await middleOf(target)));
}

async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).include('debuggable-viewer').analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
}

test('a picked element shows the chain behind its last render, and each step leads to the log', async ({
  viewer,
  page,
}) => {
  await page.goto('/picker.html');
  await add(page).click();
  await pick(viewer, total(page));
  await expect(listIn(viewer, 'Components')).toHaveText(['Shop', 'CartPage', 'Total', '<p>']);
  await expect(listIn(viewer, 'Reasons')).toHaveText(['prop total changed']);
  const steps = listIn(viewer, 'Steps');
  await expect(steps).toContainText([
    'click(button "Add")',
    'add(fern)',
    'items:',
    'useEffect(items)',
    'total: 18',
    'render: CartPage, Total',
  ]);
  await steps.filter({ hasText: 'add(fern)' }).getByRole('button').click();
  await expect(viewer.panel.locator('[aria-selected=true]:not([role=tab])')).toContainText('add(fern)');

  await pick(viewer, page.getByLabel('Items', { exact: true }));
  await expect(listIn(viewer, 'Reasons')).toHaveText(['store items changed']);
  await expect(steps).toHaveCount(4);
  await viewer.button('Clear').click();
  await expect(pickedIn(viewer)).toContainText('dropped, cleared or muted');
  await viewer.button('Close picked element').click();
  await expect(pickedIn(viewer)).toBeHidden();
});

test('state and props are live and redacted, and no getter runs', async ({ viewer, page }) => {
  await page.goto('/picker.html');
  await pick(viewer, total(page));
  const picked = pickedIn(viewer);
  await expect(picked.getByRole('treeitem', { name: /^account/ })).toContainText(
    'token: [redacted], plan: [getter]',
  );
  await picked.getByRole('button', { name: 'CartPage', exact: true }).click();
  await add(page).click();
  await expect(picked.getByRole('treeitem')).toHaveText([/total.*18/, /password.*\[redacted\]/]);
  await picked.getByRole('button', { name: 'Total', exact: true }).click();
  await add(page).click();
  await expect(picked).toContainText('Total is no longer in the page.');
});

test('picking outlines what is under the pointer, and the app hears no press', async ({ viewer, page }) => {
  await page.goto('/picker.html');
  await viewer.button('Pick an element').click();
  const heard = await page.evaluateHandle(() => {
    const types: string[] = [];
    for (const type of ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click', 'keydown'])
      document.addEventListener(type, () => types.push(type));
    return types;
  });
  await page.mouse.move(...(await middleOf(add(page))));
  await expect(page.locator('.pick-label')).toContainText('CartPage button');
  expect(await page.locator('.pick-outline').boundingBox()).toEqual(await add(page).boundingBox());
  await page.mouse.click(...(await middleOf(add(page))));
  await expect(listIn(viewer, 'Components')).toHaveText(['Shop', 'CartPage', '<button>']);
  await expect(total(page)).toHaveText('Total $0');
  expect(await heard.jsonValue()).toEqual([]);

  await pick(viewer, page.locator('footer'));
  await expect(pickedIn(viewer)).toContainText('No React component');
  await pick(viewer, page.getByRole('button', { name: 'Pay' }));
  await expect(listIn(viewer, 'Reasons')).toHaveText(['it was mounted']);
});

test('the keyboard picks, and Escape cancels', async ({ viewer, page }) => {
  await page.goto('/picker.html');
  const button = viewer.button('Pick an element');
  await button.press('Enter');
  await expect(page.getByRole('application')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button).toHaveAttribute('aria-pressed', 'false');
  await expect(button).toBeFocused();
  await expect(pickedIn(viewer)).toBeHidden();

  await button.press('Enter');
  for (const key of ['Tab', 'ArrowRight', 'ArrowUp', 'ArrowDown']) await page.keyboard.press(key);
  await expect(page.locator('.pick-label')).toContainText('Badge output');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(listIn(viewer, 'Components')).toHaveText(['Shop', 'Badge', '<output>']);
  await expect(button).toBeFocused();
});

test('without auto it says that renders are not recorded', async ({ viewer, page }) => {
  await viewer.visit();
  await pick(viewer, page.getByRole('button', { name: 'Clicked' }));
  await expect(pickedIn(viewer)).toContainText('Renders are recorded only under');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`on a ${colorScheme} phone`, () => {
    test.use({ colorScheme, hasTouch: true, viewport: { width: 360, height: 740 } });

    test('a tap picks, and all of it fits', async ({ viewer, page }) => {
      await page.goto('/picker.html');
      await add(page).tap();
      await viewer.button('Pick an element').tap();
      await page.touchscreen.tap(...(await middleOf(add(page))));
      await expect(listIn(viewer, 'Reasons')).toHaveText(['state total changed']);
      await expect(total(page)).toHaveText('Total $18');
      await expect(viewer.button('Close picked element')).toBeInViewport({ ratio: 1 });
      await expectAccessible(page);
    });
  });
}
