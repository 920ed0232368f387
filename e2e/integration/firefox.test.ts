import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { launch, type Locator, type Page } from 'puppeteer-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { ensureFirefox, firefoxOptions } from '../../scripts/firefox.js';
import { ROOT } from '../../scripts/run.js';
import { freePort, start } from './support/process.js';

beforeAll(() => void ensureFirefox());

/** Serves the app that the viewer's tests in Chromium use. */
async function serveApp(): Promise<string> {
  const port = String(await freePort());
  const server = start('vite', ['e2e/viewer/app', '--host', '127.0.0.1', '--port', port, '--force'], ROOT);
  onTestFinished(server.stop);
  await expect.poll(server.output).toMatch(/ready in/i);
  return `http://127.0.0.1:${port}/`;
}

/** Opens a Firefox that can reach only this machine. */
async function openFirefox(): Promise<Page> {
  const proxy = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => void proxy.close());
  const browser = await launch({ ...firefoxOptions((proxy.address() as AddressInfo).port), timeout: 0 });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  await page.setViewport({ width: 1280, height: 900 });
  return page;
}

test('the viewer follows, scrolls, filters and shows state in Firefox, over a modal too', async () => {
  const url = await serveApp();
  const page = await openFirefox();
  const problems: unknown[] = [];
  page.on('pageerror', (error) => problems.push(error));
  page.on(
    'console',
    (message) => ['warn', 'error'].includes(message.type()) && problems.push(message.text()),
  );

  const part = (selector: string): Locator<Element> => page.locator(`debuggable-viewer >>> ${selector}`);
  const textOf = (selector: string): Promise<string> =>
    part(selector)
      .map((it) => it.textContent)
      .wait();
  /** The message of the row that is drawn at the bottom edge of the list. */
  const lastInView = (): Promise<string | undefined> =>
    part('[role=log]')
      .map((log) => {
        const { left, bottom } = log.getBoundingClientRect();
        const hit = (log.getRootNode() as ShadowRoot).elementFromPoint(left + 20, bottom - 10);
        return hit?.closest('.row')?.querySelector('.message')?.textContent ?? '';
      })
      .wait();

  // More rows than fit under the height cap.
  await page.goto(`${url}?size=300000&modals`);
  await part('[aria-label=Clear]').click();
  for (const total of [150_000, 300_000]) {
    await page.evaluate('app.count(150_000)');
    await expect.poll(lastInView).toBe(`count: ${total}`);
  }

  await part('[role=log]').hover();
  await page.mouse.wheel({ deltaY: -300 });
  await expect.poll(lastInView).toMatch(/^count: 2999\d\d$/);
  await part('.jump').click();
  await expect.poll(lastInView).toBe('count: 300000');

  await part('[aria-label=Clear]').click();
  await page.evaluate("app.cart.add('Tea', 4)");
  await page.locator('button::-p-text(Open native)').click();
  await page.waitForSelector('dialog:modal');
  await part('[aria-label="Filter logs"]').click();
  await page.keyboard.type('total');
  await expect.poll(() => textOf('[aria-label=Counts]')).toBe('1 of 5 entries');
  await part('[role=option]').click();
  expect(await textOf('[aria-label=Details]')).toContain('recalculate()');
  await page.keyboard.press('Escape');
  expect(await page.$$('dialog:modal')).toHaveLength(1);
  await page.locator('button::-p-text(Close native)').click();

  await part('[role=tab]::-p-text(Timeline)').click();
  await expect.poll(() => textOf('[role=tabpanel]')).toContain('Zoom to selection');
  await part('[role=tab]::-p-text(State)').click();
  await part('[aria-label="Filter owners"]').fill('tea');
  await expect.poll(() => textOf('[role=tree]')).toContain('name: "Tea"');
  expect(problems).toEqual([]);
});
