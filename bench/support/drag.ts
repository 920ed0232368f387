import { chromium, type CDPSession, type Page } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.js';

/** Runs `work` on a new page, in a browser of its own. */
export async function inBrowser<T>(work: (page: Page, devtools: CDPSession) => Promise<T>): Promise<T> {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(120_000);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    return await work(page, devtools);
  } finally {
    await browser.close();
  }
}

export async function metric(devtools: CDPSession, name: string): Promise<number> {
  const { metrics } = await devtools.send('Performance.getMetrics');
  return metrics.find((it) => it.name === name)!.value;
}

export async function openBoard(page: Page, url: string): Promise<void> {
  await page.goto(url, { waitUntil: 'commit' });
  await page.locator('[data-id=n26]').waitFor();
}

export async function grabNode(page: Page): Promise<void> {
  const box = (await page.locator('[data-id=n26]').boundingBox())!;
  await page.mouse.move(box.x + 30, box.y + 15);
  await page.mouse.down();
}

/** Moves the pointer round a circle. The browser takes one move for each frame. */
export async function movePointer(page: Page, moves: number): Promise<void> {
  for (let step = 0; step < moves; step++)
    await page.mouse.move(500 + 150 * Math.cos(step / 20), 230 + 110 * Math.sin(step / 20));
}
