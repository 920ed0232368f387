import type { Locator, Page } from '@playwright/test';
import { expect, test, type Viewer } from './viewer.js';

function press(page: Page, name: string): Promise<void> {
  return page.getByRole('button', { name, exact: true }).click();
}

function field(page: Page, name: string): Locator {
  return page.getByRole('textbox', { name: `${name} field`, exact: true });
}

/** Types into the filter and then into the dialog, as a user does: wherever the click has left the focus. */
async function expectBothWork(viewer: Viewer, name: string): Promise<void> {
  const { page } = viewer;
  const input = field(page, name);
  await input.fill('');
  const blurs = Number(await input.getAttribute('data-blurs'));
  await viewer.filter.click();
  await page.keyboard.type('count');
  await expect(viewer.filter).toHaveValue('count');
  await expect(input).toHaveAttribute('data-blurs', String(blurs + 1));
  // The second finds nothing to clear, and still is not the dialog's.
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await expect(viewer.filter).toHaveValue('');
  await input.click();
  await page.keyboard.type('fern');
  await expect(input).toHaveValue('fern');
}

for (const name of ['Radix', 'native']) {
  test.describe(`over a ${name} modal`, () => {
    // Radix locks the page's scrolling with an inline style sheet, which the fixture's policy forbids.
    test.use({ bypassCSP: name === 'Radix' });
    test.beforeEach(({ viewer }) => viewer.open('modals'));

    test('the filter takes the keys, through nesting and closing', async ({ viewer, page }) => {
      const place = await viewer.panel.boundingBox();
      await press(page, `Open ${name}`);
      await expectBothWork(viewer, name);
      expect(await viewer.panel.boundingBox()).toEqual(place);
      await press(page, `Open inner ${name}`);
      await expectBothWork(viewer, `inner ${name}`);
      await press(page, `Close inner ${name}`);
      await expectBothWork(viewer, name);
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toHaveCount(0);
      await expect(page.locator('body > debuggable-viewer')).toHaveCount(1);
      await viewer.filter.click();
      await expect(viewer.filter).toBeFocused();
    });

    test('the wheel scrolls the log, which keeps its place as the modal comes and goes', async ({
      viewer,
      page,
    }) => {
      await viewer.count(500);
      await expect(viewer.row('count: 500')).toBeInViewport();
      await press(page, `Open ${name}`);
      await viewer.count(1);
      await expect(viewer.row('count: 501')).toBeInViewport();
      await viewer.log.hover();
      await page.mouse.wheel(0, -2200);
      await expect(viewer.row('count: 397')).toBeInViewport();
      await viewer.row('count: 397').click();
      await expect(viewer.details).toContainText('count: 397');
      await press(page, `Close ${name}`);
      await expect(page.getByRole('dialog')).toHaveCount(0);
      await expect(viewer.row('count: 397')).toBeInViewport();
    });

    test('a viewer can mount, collapse, open and unmount', async ({ viewer, page }) => {
      await page.evaluate(() => app.render(null));
      await expect(viewer.panel).toHaveCount(0);
      await press(page, `Open ${name}`);
      await press(page, `Open inner ${name}`);
      await page.evaluate(() => app.render({}));
      await expectBothWork(viewer, `inner ${name}`);
      await viewer.button('Collapse').click();
      await field(page, `inner ${name}`).click();
      await page.keyboard.press('Alt+Shift+D');
      await expect(viewer.filter).toBeFocused();
      await page.evaluate(() => app.render(null));
      await expect(page.locator('debuggable-viewer')).toHaveCount(0);
      await press(page, `Close inner ${name}`);
      await expect(field(page, name)).toBeVisible();
    });
  });
}

for (const place of ['the page', 'a shadow root']) {
  test(`the viewer outlives a modal in ${place} that is reopened and then removed`, async ({
    viewer,
    page,
  }) => {
    await viewer.open();
    const dialog = await page.evaluateHandle((isShadowed) => {
      const holder = document.body.appendChild(document.createElement('div'));
      const created = document.createElement('dialog');
      created.innerHTML = '<input aria-label="Town">';
      (isShadowed ? holder.attachShadow({ mode: 'open' }) : holder).append(created);
      created.showModal();
      return created;
    }, place === 'a shadow root');
    await viewer.button('Pause').click();
    await dialog.evaluate((it) => {
      it.close();
      it.showModal();
    });
    await viewer.button('Resume').click();
    await expect(page.getByRole('textbox', { name: 'Town' })).toBeVisible();
    await dialog.evaluate((it) => it.remove());
    await viewer.button('Pause').click();
    await expect(viewer.button('Resume')).toBeVisible();
  });
}

test('the page keeps its scroll position when a native modal opens and closes', async ({ viewer, page }) => {
  await viewer.open('modals');
  await page.evaluate(() => (document.querySelector('main')!.style.height = '2000px'));
  await expect.poll(() => page.evaluate(() => (scrollTo(0, 9999), scrollY))).toBeGreaterThan(1400);
  const positions = await page.evaluate(async () => {
    const dialog = document.querySelector('dialog')!;
    const seen = [scrollY];
    for (const step of [() => dialog.showModal(), () => dialog.close()]) {
      step();
      await new Promise(requestAnimationFrame);
      seen.push(scrollY);
    }
    return seen;
  });
  expect(new Set(positions).size).toBe(1);
});
