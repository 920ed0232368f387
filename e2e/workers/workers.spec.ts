import { expect, test, type Page } from '@playwright/test';

/** Opens the app, and returns a list that gains each line of the console, the workers' included. */
async function open(page: Page, path = '/'): Promise<string[]> {
  const printed: string[] = [];
  page.on(
    'console',
    (message) => /^\[vite\]|React DevTools/.test(message.text()) || printed.push(message.text()),
  );
  page.on('pageerror', (error) => printed.push(error.message));
  await page.goto(path);
  if (!/no-viewer|bare/.test(path)) await expect(page.getByRole('log')).toBeVisible();
  return printed;
}

function messages(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    workersApp.buffer.entries.map(({ owner, message }) => `${owner.name}: ${message}`),
  );
}

test("5,000 calls in a worker reach its own page's viewer, and neither the console nor the app", async ({
  page,
  context,
}) => {
  const otherTab = await context.newPage();
  await open(otherTab);
  const printed = await open(page);
  await page.evaluate(() => workersApp.run('early', { count: 5000 }));
  await expect(page.getByRole('log')).toContainText('done: 5000');
  await expect(page.getByRole('log')).toContainText('Indexer (worker search)');
  expect(await page.evaluate(() => workersApp.heard)).toEqual(['indexed 5000']);
  expect(printed).toEqual([]);

  await otherTab.evaluate(() => workersApp.run('early', { count: 1 }));
  await expect
    .poll(() => messages(otherTab))
    .toEqual(['run(1)', 'index(0)', 'done: 1'].map((message) => `Indexer (worker search): ${message}`));
});

test("two workers' entries keep their parents and outcomes, with numbers of their own", async ({ page }) => {
  const printed = await open(page, '/?own-buffer');
  await page.evaluate(async () => {
    workersApp.settings.theme = 'dark';
    await Promise.all([workersApp.run('early', { count: 5000 }), workersApp.run('bundled', { count: 3000 })]);
    workersApp.settings.theme = 'sepia';
  });
  const read = () =>
    page.evaluate(() =>
      workersApp.buffer.entries.map(({ sequence, kind, name, owner, parent, outcome }) => {
        return { sequence, kind, name, owner, parent, status: outcome?.status };
      }),
    );
  await expect
    .poll(async () => (await read()).filter(({ status }) => status === 'returned').length)
    .toBe(8002);

  const entries = await read();
  expect(entries).toHaveLength(8006);
  expect(entries.every(({ sequence }, index) => sequence > (entries[index - 1]?.sequence ?? 0))).toBe(true);
  const owners = new Map(entries.map(({ owner }) => [owner.id, owner.name]));
  expect([...owners.values()].sort()).toEqual([
    'Indexer (worker indexer)',
    'Indexer (worker search)',
    'settings',
  ]);
  const children = entries
    .filter(({ name }) => name === 'run')
    .map(
      (run) =>
        entries.filter(({ parent, owner }) => parent === run.sequence && owner.id === run.owner.id).length,
    );
  expect(children.sort()).toEqual([3001, 5001]);
  expect(printed).toEqual([]);
});

test("time travel to a worker's entry rewinds the page's state alone", async ({ page }) => {
  await open(page);
  await page.evaluate(() => {
    workersApp.settings.theme = 'dark';
    return workersApp.run('imported', { count: 1 });
  });
  await expect(page.getByRole('log')).toContainText('done: 1');
  const result = await page.evaluate(() => {
    const { buffer, settings, restoreTo, returnToPresent } = workersApp;
    settings.theme = 'sepia';
    const { restored, skipped } = restoreTo(
      buffer.entries.find(({ name }) => name === 'run')!.sequence,
      buffer.entries,
    );
    const past = settings.theme;
    returnToPresent();
    return { restored, skipped, past, present: settings.theme };
  });
  expect(result).toEqual({ restored: 1, skipped: [], past: 'dark', present: 'sepia' });
});

for (const end of ['closes itself', 'is terminated']) {
  test(`a worker that ${end} right after its answer loses no entry`, async ({ page }) => {
    await open(page);
    await page.evaluate(
      (closes) => workersApp.run('imported', { count: 500, closes }, !closes),
      end === 'closes itself',
    );
    await expect.poll(async () => (await messages(page)).length).toBe(502);
  });
}

const CONSOLE_LINES = ['run(2)', 'index(0)', 'index(1)', 'done: 2'].map((line) => `[Debuggable] ${line}`);

test('with no viewer, the entries go to the console', async ({ page }) => {
  const printed = await open(page, '/?no-viewer');
  await page.evaluate(() => workersApp.run('early', { count: 2 }));
  await expect.poll(() => printed).toEqual(CONSOLE_LINES);
});

test("so they do in a page with no runtime, and another tab's viewer gets none", async ({
  page,
  context,
}) => {
  const otherTab = await context.newPage();
  await open(otherTab);
  const printed = await open(page, '/bare.html');
  await expect.poll(() => printed).toEqual(CONSOLE_LINES);
  await expect.poll(() => page.evaluate('heard')).toEqual(['indexed 2']);
  expect(await messages(otherTab)).toEqual([]);
});

test('a classic worker with a marker still runs, and Worker is still its constructor', async ({ page }) => {
  await open(page);
  await page.evaluate(() => workersApp.run('classic', { count: 0 }));
  expect(await page.evaluate(() => workersApp.heard)).toEqual(['hello from ""']);
  const isSame = await page.evaluate(() => {
    class Pooled extends Worker {}
    const [plain, pooled] = [Worker, Pooled].map((Class) => new Class('/src/indexer.ts', { type: 'module' }));
    return plain!.constructor === Worker && pooled instanceof Pooled && pooled instanceof Worker;
  });
  expect(isSame).toBe(true);
});
