import type { Locator } from '@playwright/test';
import { expect, test } from './viewer.js';

test('docks, resizes and collapses, and remembers it all', async ({ viewer, page }) => {
  await viewer.open();
  const { width, height } = page.viewportSize()!;
  await viewer.panel.getByRole('separator', { name: 'Resize' }).hover();
  await page.mouse.down();
  await page.mouse.move(300, height - 500);
  await page.mouse.up();
  expect(await viewer.panel.boundingBox()).toEqual({ x: 0, y: height - 500, width, height: 500 });

  await viewer.button('Dock to right').click();
  await viewer.panel.getByRole('separator', { name: 'Resize' }).press('ArrowLeft');
  const docked = { x: width - 544, y: 0, width: 544, height };
  expect(await viewer.panel.boundingBox()).toEqual(docked);
  await viewer.button('Collapse').click();
  await viewer.count(3);
  await expect(page.getByRole('button', { name: 'Open Debuggable, 3 entries' })).toHaveText('3');

  await viewer.visit();
  await page.getByRole('button', { name: 'Open Debuggable' }).click();
  expect(await viewer.panel.boundingBox()).toEqual(docked);
});

test('inline, it fills its parent; docked, it works at phone width', async ({ viewer, page }) => {
  await viewer.open('position=inline');
  expect(await viewer.panel.boundingBox()).toEqual(await page.locator('#slot').boundingBox());

  await page.setViewportSize({ width: 360, height: 740 });
  await page.evaluate(() => app.render({ position: 'bottom' }));
  await viewer.shop();
  await viewer.row('total: 12').click();
  for (const part of [
    viewer.row('total: 12'),
    viewer.filter,
    viewer.button('Collapse'),
    viewer.button('Calls'),
    viewer.details,
  ]) {
    await expect(part).toBeInViewport({ ratio: 0.95 });
  }
});

test('follows the system theme unless told otherwise', async ({ viewer, page }) => {
  await viewer.open();
  await expect(viewer.panel).toHaveCSS('color-scheme', 'light');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(viewer.panel).toHaveCSS('color-scheme', 'dark');
  await page.evaluate(() => app.render({ theme: 'light' }));
  await expect(viewer.panel).toHaveCSS('color-scheme', 'light');
});

function stylesOf(elements: Locator): Promise<string[]> {
  return elements.evaluateAll((all) =>
    all.map((element) => {
      const style = getComputedStyle(element);
      return [...style].map((name) => `${name}: ${style.getPropertyValue(name)}`).join('; ');
    }),
  );
}

test('neither the app nor the viewer restyles the other', async ({ viewer, page }) => {
  await viewer.open();
  await viewer.count(1);
  await page.mouse.move(0, 0);
  const parts = viewer.row('count: 1').or(viewer.button('Pause')).or(viewer.filter).or(viewer.panel);
  await expect(parts).toHaveCount(4);
  const [before, ofApp] = [await stylesOf(parts), await stylesOf(page.locator('body, main, main > *'))];
  await page.evaluate(() => {
    const reset = new CSSStyleSheet();
    reset.replaceSync(`
      * { all: unset !important; font: italic 30px/3 serif !important; color: red !important;
          letter-spacing: 4px !important; direction: rtl !important }
      div, button, section, :not(:defined) { display: none !important }`);
    document.adoptedStyleSheets = [reset];
  });
  await expect(page.locator('main')).toBeHidden();
  expect(await stylesOf(parts)).toEqual(before);

  await page.evaluate(() => void (document.adoptedStyleSheets = []));
  await page.evaluate(() => app.render(null));
  await expect(viewer.panel).toHaveCount(0);
  expect(await stylesOf(page.locator('body, main, main > *'))).toEqual(ofApp);
});

test('keys and clicks in the viewer do not reach the app', async ({ viewer, page }) => {
  await viewer.open('position=inline');
  const heard = await page.evaluateHandle(() => {
    const types: string[] = [];
    for (const type of ['keydown', 'keyup', 'keypress', 'input', 'click', 'pointerdown']) {
      addEventListener(type, () => types.push(type));
    }
    return types;
  });
  await viewer.filter.click();
  await viewer.filter.pressSequentially('j/k?');
  await expect(viewer.filter).toHaveValue('j/k?');
  expect(await heard.jsonValue()).toEqual([]);
  await page.getByRole('heading').click();
  expect(await heard.jsonValue()).toEqual(['pointerdown', 'click']);
});

test('an entry logged during a render raises no warning', async ({ viewer, page }) => {
  await viewer.open();
  await page.evaluate(() => app.render({}, true));
  await expect(viewer.row('recalculate()').first()).toBeVisible();
});

test('a malformed entry or a wrong logger does not take the app down', async ({ viewer, page }) => {
  await viewer.open('size=50');
  await page.evaluate(() => app.logger!.log({ sequence: 0, kind: 'state' } as never));
  await viewer.count(1);
  await expect(viewer.rows).toHaveText(['This entry is malformed.', /count: 1/]);
  await viewer.rows.first().click();
  await expect(viewer.details).toContainText('This entry could not be shown');

  await page.evaluate(() => app.render({ logger: console as never }));
  await expect.poll(() => viewer.problems.at(-1)).toContain('must be a UiDebugLogger');
  await page.getByRole('button', { name: 'Clicked 0' }).click();
  await expect(page.getByRole('button', { name: 'Clicked 1' })).toBeVisible();
  viewer.problems.length = 0;
});

test('works with blocked storage', async ({ viewer, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('denied', 'SecurityError');
      },
    }),
  );
  await viewer.open();
  await viewer.button('Dock to right').click();
  await expect(viewer.button('Dock to bottom')).toBeVisible();
});
