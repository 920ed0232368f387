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

export interface Tab {
  readonly page: Page;
  readonly devtools: CDPSession;
}

/**
 * Runs `work` with several pages open, each in a browser of its own. They can then take short turns, so that a
 * machine whose speed drifts is equally fast for all of them.
 */
export function inBrowsers<T>(
  count: number,
  work: (tabs: Tab[]) => Promise<T>,
  tabs: Tab[] = [],
): Promise<T> {
  if (tabs.length === count) return work(tabs);
  return inBrowser((page, devtools) => inBrowsers(count, work, [...tabs, { page, devtools }]));
}

export type Viewer = 'none' | 'open' | 'collapsed';

/** Waits for the viewer to mount, if the page has one. */
export async function arrangeViewer(page: Page, viewer: Viewer): Promise<void> {
  if (viewer !== 'none') await page.getByRole('searchbox', { name: 'Filter logs' }).waitFor();
  if (viewer === 'collapsed') await page.getByRole('button', { name: 'Collapse' }).click();
}

export async function metric(devtools: CDPSession, name: string): Promise<number> {
  const { metrics } = await devtools.send('Performance.getMetrics');
  return metrics.find((it) => it.name === name)!.value;
}

export async function openBoard(page: Page, url: string): Promise<void> {
  await page.goto(url, { waitUntil: 'commit' });
  await page.locator('[data-id=n26]').waitFor();
}

/** Runs in the page. The board is whole once its nodes have been measured and its edges drawn. */
function timeOfFirstPaint(): Promise<number> {
  return new Promise((resolve) => {
    function check(): void {
      const isWhole = document.querySelectorAll('.react-flow__edge-path').length === 499;
      // A timer that is set in a frame runs after that frame has been painted.
      if (isWhole) setTimeout(() => resolve(performance.timeOrigin + performance.now()));
      else requestAnimationFrame(check);
    }
    requestAnimationFrame(check);
  });
}

/** Returns the epoch time at which all of the board was on the screen. A locator would look only twice a second. */
export async function showBoard(page: Page, url: string): Promise<number> {
  await page.goto(url, { waitUntil: 'commit' });
  return page.evaluate(timeOfFirstPaint);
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
