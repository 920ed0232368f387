import type { Page } from '@playwright/test';
import { expect, test } from './viewer.js';

/** All that is in the viewer's database. */
function shelved(page: Page): Promise<string> {
  return page.evaluate(
    () =>
      new Promise<string>((resolve) => {
        const opening = indexedDB.open('debuggable-viewer');
        opening.addEventListener('success', () => {
          const request = opening.result.transaction('logs').objectStore('logs').getAll();
          request.addEventListener('success', () => resolve(request.result.join('')));
          opening.result.close();
        });
      }),
  );
}

function sessionSize(page: Page): Promise<number> {
  return page.evaluate(() => Object.values(sessionStorage).join('').length);
}

test('a reload keeps the log, the filter and the mutes, until Clear', async ({ viewer, page, context }) => {
  await viewer.open();
  await viewer.shop();
  await viewer.row('checkout()').click();
  await viewer.button('Mute checkout').click();
  await viewer.filter.fill('name:count');
  await Promise.all([page.waitForEvent('load'), page.evaluate(() => (app.count(2), location.reload()))]);

  await expect(viewer.filter).toHaveValue('name:count');
  await expect(viewer.button('Unmute Cart.checkout')).toBeVisible();
  await viewer.button('Previous page').click();
  await expect(viewer.messages).toHaveText(['count: 1', 'count: 2']);
  await expect(viewer.panel.getByRole('status', { name: 'Previous page' })).toContainText('read-only');
  await viewer.row('count: 2').click();
  await expect(viewer.button('Restore to here')).toHaveCount(0);
  await expect.poll(() => sessionSize(page)).toBeLessThan(500);

  const other = await context.newPage();
  await other.goto('/');
  await expect(other.getByRole('searchbox', { name: 'Filter logs' })).toHaveValue('');
  await expect(other.getByRole('button', { name: 'Previous page' })).toHaveCount(0);
  await other.close();

  await viewer.button('Live').click();
  await viewer.button('Clear').click();
  await expect.poll(() => shelved(page)).not.toContain('count: 2');
  await viewer.visit();
  await expect(viewer.filter).toBeVisible();
  await expect(viewer.button('Previous page')).toHaveCount(0);
});

test('the page before a redirect is kept too', async ({ viewer }) => {
  await viewer.open();
  await viewer.count(3);
  await viewer.visit('on-the-way');
  await expect(viewer.filter).toBeVisible();
  await viewer.visit();
  await viewer.button('Previous page').click();
  await viewer.button('Earlier').click();
  await expect(viewer.row('count: 3')).toBeVisible();
  await viewer.button('Discard').click();
  await expect(viewer.button('Previous page')).toHaveCount(0);
});

test('a page that gets no chance to say goodbye leaves what it had saved', async ({ viewer, page }) => {
  await page.addInitScript(() =>
    addEventListener('pagehide', (event) => event.stopImmediatePropagation(), true),
  );
  await viewer.open();
  await viewer.count(3);
  await expect.poll(() => shelved(page)).toContain('count: 3');
  await viewer.visit();
  await viewer.button('Previous page').click();
  await expect(viewer.row('count: 3')).toBeVisible();
});

test('blocked storage gets a notice, and the live log goes on', async ({ viewer, page }) => {
  await page.addInitScript(() => {
    for (const name of ['sessionStorage', 'indexedDB']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('denied', 'SecurityError');
        },
      });
    }
  });
  await viewer.open();
  await expect(viewer.alert).toContainText("The browser's storage is blocked.");
  await viewer.count(1);
  await expect(viewer.messages).toHaveText(['count: 1']);
});
