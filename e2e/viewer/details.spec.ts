import { expect, test } from './viewer.js';

test.beforeEach(async ({ viewer }) => {
  await viewer.open('position=right');
  await viewer.shop();
});

test('shows the diff, the value, and the way to causes and effects', async ({ viewer }) => {
  await viewer.rows.filter({ hasText: 'quantity: 3' }).click();
  await expect(viewer.section('Changes')).toContainText('items[0].quantity 1 → 3');
  await viewer.value(/^0:/).click();
  await expect(viewer.value(/^price: 4/)).toBeVisible();

  await viewer.section('Caused by').getByRole('button', { name: 'setQuantity(0, 3)' }).click();
  await expect(viewer.section('Arguments').getByRole('treeitem')).toHaveText(['0: 0', '1: 3']);
  await viewer.section('Effects').getByRole('button', { name: 'recalculate()' }).click();
  await expect(viewer.section('Result')).toContainText('returned: 12');
  await viewer.button('Close details').click();
  await expect(viewer.details).toBeHidden();
});

test('shows a failure, a stack and a diagram', async ({ viewer, page }) => {
  await viewer.row('checkout()').click();
  await expect(viewer.section('Result')).toContainText('threw: RangeError: The card was declined');
  await expect(viewer.section('Stack')).toContainText('at ');
  await page.evaluate(() => app.checkAge(app.rules, { age: 17 }, 18));
  await viewer.rows.filter({ hasText: 'check(user.age > min)' }).click();
  await expect(viewer.section('Diagram')).toContainText(
    /check\(user\.age > min\)[^]*17[^]*false[^]*\{ age: 17 \}/,
  );
});

test('copies an entry, and opens its source through the dev server', async ({ viewer, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await viewer.row('total: 12').click();
  await viewer.button('Copy').click();
  await expect(viewer.button('Copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /Cart#\d+ total: 12\nwas 4\nat models\.ts:/,
  );

  const opened: (string | null)[] = [];
  await page.route('**/__open-in-editor?*', (route) => {
    opened.push(new URL(route.request().url()).searchParams.get('file'));
    // The second answer is that of a server with no such route.
    return route.fulfill(opened.length === 1 ? { body: '' } : { contentType: 'text/html', body: '<p>App' });
  });
  const link = viewer.details.getByRole('link', { name: /^models\.ts:\d+:\d+$/ });
  await link.click();
  await expect.poll(() => opened).toEqual([await link.textContent()]);
  await expect(viewer.alert).toHaveCount(0);
  await link.click();
  await expect(viewer.alert).toContainText('The dev server did not open models.ts');
});

test('links the project’s stack frames to the editor, under the app’s base', async ({ viewer, page }) => {
  await page.route('**/__open-in-editor?*', (route) => route.fulfill({ body: '' }));
  await page
    .locator('script[src="/@vite/client"]')
    .evaluate((script) => script.setAttribute('src', '/shop/@vite/client'));
  await viewer.row('checkout()').click();
  await expect(viewer.section('Stack')).toContainText('<anonymous>');
  const links = viewer.section('Stack').getByRole('link');
  await expect(links).toHaveText([/^models\.ts:\d+:8$/]);
  const request = page.waitForRequest('**/shop/__open-in-editor?*');
  await links.click();
  expect(new URL((await request).url()).searchParams.get('file')).toBe(await links.textContent());
});

test('the timeline nests bars, marks changes and zooms', async ({ viewer, page }) => {
  await viewer.button('Clear').click();
  // The log tells the real time even under a fake clock, so the waits are real. Longer ones would do no harm.
  await page.evaluate(async () => {
    await app.search.run('tea', new Promise((resolve) => setTimeout(resolve, 100, ['Green tea'])));
    await new Promise((resolve) => setTimeout(resolve, 400));
    app.cart.recalculate();
  });
  await expect(viewer.row('recalculate()')).toBeVisible();
  await viewer.tab('Timeline').click();
  await expect(viewer.rows).toHaveText([/run\(tea/, /show\(/, /recalculate\(/]);
  const bar = async (index: number) => (await viewer.rows.nth(index).locator('.bar').boundingBox())!;
  const [outer, inner] = [await bar(0), await bar(1)];
  expect(inner.x).toBeGreaterThan(outer.x);

  await viewer.rows.first().getByTitle('query$: tea').click();
  await expect(viewer.section('Changes')).toContainText('query$ "" → "tea"');
  await viewer.button('Zoom to selection').click();
  expect((await bar(0)).width).toBeGreaterThan(outer.width);
});
