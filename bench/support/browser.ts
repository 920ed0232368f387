import { chromium, type CDPSession, type Page } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.js';
import { bundle } from './bundle.js';
import type { Bench } from './page.ts';

declare global {
  const bench: Bench;
}

const script = await bundle('support/page.ts', 'browser');

/** Runs `work` on the benchmark's page, in a browser of its own. */
export async function onPage<T>(work: (page: Page, devtools: CDPSession) => Promise<T>): Promise<T> {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.route('**/*', (route) =>
      route.fulfill({ contentType: 'text/html', body: '<!doctype html><h1>App</h1>' }),
    );
    await page.goto('http://localhost/');
    await page.addScriptTag({ path: script, type: 'module' });
    await page.waitForFunction(() => 'bench' in globalThis);
    return await work(page, await page.context().newCDPSession(page));
  } finally {
    await browser.close();
  }
}

export async function openViewer(page: Page): Promise<void> {
  await page.evaluate(() => bench.mountViewer());
  await page.getByRole('searchbox', { name: 'Filter logs' }).waitFor();
}

/** Nanoseconds of processor time that the page's main thread has used since the first call. */
export async function busy(devtools: CDPSession): Promise<number> {
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const { metrics } = await devtools.send('Performance.getMetrics');
  return 1e9 * metrics.find(({ name }) => name === 'TaskDuration')!.value;
}
