import type { Page } from '@playwright/test';
import { expect, test, type Viewer } from './viewer.js';

async function style(page: Page, css: string): Promise<void> {
  await page.evaluate((text) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`body { margin: 0 } ${text}`);
    document.adoptedStyleSheets = [sheet];
  }, css);
}

/** Scrolls as far as the page goes, and gives the pixels between the app's last content and the viewer. */
async function gapAtEnd({ page, panel }: Viewer, axis: 'x' | 'y' = 'y'): Promise<number> {
  await page.evaluate(() => scrollTo(1e6, 1e6));
  const [last, viewer] = [(await page.locator('#slot').boundingBox())!, (await panel.boundingBox())!];
  return Math.abs(viewer[axis] - last[axis] - (axis === 'y' ? last.height : last.width));
}

function scrollRange(page: Page): Promise<number> {
  return page.evaluate(() => document.documentElement.scrollHeight - innerHeight);
}

const LONG = 'h1 { height: 2000px }';

for (const [layout, css] of Object.entries({
  'a long page': LONG,
  'a flex body': `${LONG} body { display: flex; place-items: center; min-height: 100vh }`,
  'a page that overflows its root': `${LONG} html, body, #root { height: 100% }`,
  'a positioned body that clips': `${LONG} html, body { position: relative; overflow-x: hidden }`,
  'a shell that fills the window':
    '#root { position: absolute; inset: 0; display: grid; align-content: end; overflow: auto }',
})) {
  test(`the end of ${layout} scrolls clear of the viewer, and nothing in it moves`, async ({
    viewer,
    page,
  }) => {
    await viewer.visit('closed');
    await style(page, css);
    const boxes = (): Promise<unknown> =>
      page
        .locator('html, body, #root, #root *')
        .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
    const [before, range] = [await boxes(), await scrollRange(page)];
    await page.keyboard.press('Alt+Shift+D');
    await expect.poll(() => gapAtEnd(viewer)).toBeLessThan(1.5);
    await page.evaluate(() => scrollTo(0, 0));
    expect(await boxes()).toEqual(before);
    await viewer.button('Collapse').click();
    expect(await scrollRange(page)).toBe(range);
  });
}

test('the room follows the content, and the size and side of the viewer', async ({ viewer, page }) => {
  await viewer.open();
  for (const height of [3000, 1000]) {
    await style(page, `h1 { height: ${height}px }`);
    await expect.poll(() => gapAtEnd(viewer)).toBeLessThan(1.5);
  }
  await viewer.panel.getByRole('separator', { name: 'Resize' }).press('ArrowUp');
  await expect.poll(() => gapAtEnd(viewer)).toBeLessThan(1.5);
  await style(page, 'h1 { display: none }');
  await expect.poll(() => scrollRange(page)).toBe(0);
  await viewer.button('Dock to right').click();
  await expect.poll(() => gapAtEnd(viewer, 'x')).toBeLessThan(1.5);
});

test('a page that has turned its scrolling off gets no room', async ({ viewer, page }) => {
  await viewer.open();
  await style(page, 'body { height: 100vh } h1 { margin: 0 }');
  await expect.poll(() => scrollRange(page)).toBe((await viewer.panel.boundingBox())!.height);
  await style(page, 'body { height: 100vh; overflow: hidden } h1 { margin: 0 }');
  await expect.poll(() => scrollRange(page)).toBe(0);
});

test.describe('on a tablet', () => {
  test.use({ isMobile: true, hasTouch: true, viewport: { width: 820, height: 1000 } });

  test('a viewer at the right stays on the screen', async ({ viewer }) => {
    await viewer.open('position=right');
    expect(await viewer.panel.boundingBox()).toEqual({ x: 300, y: 0, width: 520, height: 1000 });
  });
});
