import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import { onPage, openViewer } from './support/browser.ts';
import { ensure, median, percentile } from './support/measure.ts';
import { note, report } from './support/report.ts';

const HELD = 100_000;
const FLOOD_MILLISECONDS = 5000;
/** A console panel gets this long to take in the held entries, and is then measured with those it has. */
const FILL_MILLISECONDS = 30_000;
const ROUNDS = 3;

async function flood(page: Page): Promise<number> {
  return 1e6 * percentile(await page.evaluate((time) => bench.flood(time), FLOOD_MILLISECONDS), 0.95);
}

function ours(filter: string | undefined): Promise<number> {
  return onPage(async (page) => {
    if (filter !== undefined) await openViewer(page);
    await page.evaluate((held) => bench.fill(held), HELD);
    if (filter) await page.getByRole('searchbox', { name: 'Filter logs' }).fill(filter);
    await page.evaluate(() => bench.idle(60));
    const frame = await flood(page);
    ensure((await page.evaluate(() => bench.held())) === HELD, 'a full ring');
    ensure(
      filter === undefined || (await page.getByRole('log').getByText(/count/).count()) > 0,
      'rows in the viewer',
    );
    return frame;
  });
}

/** The same flood, made of inputs: each a row of its own, or all one drag. */
function story(steps: number, filter: string | undefined): Promise<number> {
  return onPage(async (page) => {
    if (filter !== undefined) await openViewer(page);
    await page.evaluate((count) => bench.logGestures(count), steps);
    await page.evaluate((held) => bench.fill(held), HELD);
    if (filter) await page.getByRole('searchbox', { name: 'Filter logs' }).fill(filter);
    await page.evaluate(() => bench.idle(60));
    const frame = await flood(page);
    ensure(filter === undefined || (await page.getByRole('treeitem').count()) > 0, 'rows in the story');
    return frame;
  });
}

function peer(name: string, start: string): Promise<number> {
  return onPage(async (page) => {
    // The panel is measured, not the browser's own console and the protocol behind it.
    await page.evaluate('console.log = () => {}');
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve(name) });
    await page.evaluate(start);
    await page.evaluate(() => bench.logToConsole());
    const filled = await page.evaluate(([held, time]) => bench.fill(held!, time), [HELD, FILL_MILLISECONDS]);
    if (filled < HELD)
      console.log(`       ${name} took in only ${filled} entries in ${FILL_MILLISECONDS / 1000} s`);
    const frame = await flood(page);
    const backlog = await page.evaluate(() => bench.backlog());
    ensure(backlog !== undefined, `lines in ${name}`);
    console.log(`       At the end of the flood, ${name} is ${backlog} lines behind`);
    return frame;
  });
}

const rounds = { bare: [] as number[], open: [] as number[], filtered: [] as number[] };
for (let round = 0; round < ROUNDS; round++) {
  rounds.bare.push(await ours(undefined));
  rounds.open.push(await ours(''));
  rounds.filtered.push(await ours('count'));
}
const [bare = 0, open = 0, filtered = 0] = Object.values(rounds).map(median);
report('95th-percentile frame with the viewer open, under the flood', open, 'The page with no viewer', bare, {
  within: 1.25,
});
report('The same with a filter', filtered, 'The page with no viewer', bare, { within: 1.25 });

const STORIES = [
  ['The story, with a row for each input', 1, ''],
  ['The story of one long drag', Number.MAX_SAFE_INTEGER, ''],
  ['The story with a filter', 1, 'count'],
] as const;
for (const [name, steps, filter] of STORIES) {
  const [shown, absent]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    absent.push(await story(steps, undefined));
    shown.push(await story(steps, filter));
  }
  report(name, median(shown), 'The page with no viewer', median(absent), { within: 1.25 });
}

const slower = Math.max(open, filtered);
const vconsole = await peer('vconsole', `new VConsole({ log: { maxLogNumber: ${HELD} } }).show()`);
report('The slower of those', slower, 'vConsole', vconsole, { faster: 1 });
const eruda = await peer('eruda', "eruda.init({ tool: ['console'] }); eruda.show(); void 0");
report('The slower of those', slower, 'eruda', eruda, { faster: 1 });
note('One frame at 60 Hz', 1e9 / 60);
