import type { Page } from '@playwright/test';
import { busy, onPage, openViewer } from './support/browser.ts';
import { ensure, median } from './support/measure.ts';
import { note, report } from './support/report.ts';

const FRAMES = 240;
const ROUNDS = 3;

type Mode = 'absent' | 'collapsed' | 'open';

interface TraceEvent {
  readonly name: string;
  readonly args?: { readonly beginData?: { readonly stackTrace?: unknown } };
}

async function prepare(page: Page, mode: Mode): Promise<void> {
  if (mode !== 'absent') await openViewer(page);
  if (mode === 'collapsed') await page.getByRole('button', { name: 'Collapse' }).click();
  await page.evaluate(() => bench.changeWideValue(60));
}

/** Nanoseconds of the main thread for each frame. */
function cost(mode: Mode): Promise<number> {
  return onPage(async (page, devtools) => {
    await prepare(page, mode);
    const before = await busy(devtools);
    await page.evaluate((frames) => bench.changeWideValue(frames), FRAMES);
    const time = (await busy(devtools)) - before;
    ensure(mode !== 'open' || (await page.getByRole('option').count()) > 0, 'rows in the viewer');
    return time / FRAMES;
  });
}

/** In a trace, a layout has a stack only if a script forced it. */
function forcedLayouts(): Promise<number> {
  return onPage(async (page) => {
    await prepare(page, 'open');
    const browser = page.context().browser()!;
    const categories = ['devtools.timeline', 'disabled-by-default-devtools.timeline.stack'];
    await browser.startTracing(page, { categories });
    await page.evaluate((frames) => bench.changeWideValue(frames), FRAMES);
    const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] };
    const layouts = traceEvents.filter(({ name }) => name === 'Layout');
    ensure(layouts.length > 0, 'layouts in the trace');
    return layouts.filter(({ args }) => args?.beginData?.stackTrace !== undefined).length;
  });
}

const rounds: Record<Mode, number[]> = { absent: [], collapsed: [], open: [] };
for (let round = 0; round < ROUNDS; round++) {
  for (const mode of ['absent', 'collapsed', 'open'] as const) rounds[mode].push(await cost(mode));
}
report(
  'Twelve entries a frame whose values have 90 keys, viewer open, main thread a frame',
  median(rounds.open),
  'Collapsed',
  median(rounds.collapsed),
  { within: 2.5 },
);
note('The same with no viewer', median(rounds.absent));
console.log(`       Layouts forced in ${FRAMES} frames of following the tail: ${await forcedLayouts()}`);
