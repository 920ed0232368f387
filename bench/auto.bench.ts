import { parseLog, toValue, type LogEntry } from 'debuggable';
import {
  arrangeViewer,
  grabNode,
  inBrowser,
  inBrowsers,
  metric,
  movePointer,
  openBoard,
  showBoard,
  type Tab,
} from './support/drag.ts';
import { ensure, median } from './support/measure.ts';
import { serveApp } from './support/real-apps.ts';
import { report } from './support/report.ts';

const STARTS = 5;
/** Two browsers with the same page differ by up to a tenth, so each contender gets several. */
const BROWSERS = 3;
const TURNS = 3;
const MOVES = 200;
const REST = 1100;

/** From before the dev server starts until the board is on the screen, in a new browser. */
async function startTime(options: Parameters<typeof serveApp>[1], isCached: boolean): Promise<number> {
  return inBrowser(async (page) => {
    const start = Date.now();
    const app = await serveApp('board', options, isCached);
    const time = (await showBoard(page, app.url)) - start;
    await page.waitForLoadState('networkidle');
    await app.close();
    return time * 1e6;
  });
}

// The first start loads the tools themselves, for both sides.
await startTime({}, false);
for (const [name, isCached] of [
  ['Cold start of the board under auto', false],
  ["The same, with Vite's cache of dependencies", true],
] as const) {
  const starts = { plain: [] as number[], auto: [] as number[] };
  for (let round = 0; round < STARTS; round++) {
    starts.plain.push(await startTime('plain', isCached));
    starts.auto.push(await startTime({}, isCached));
  }
  report(name, median(starts.auto), 'The plugin off', median(starts.plain), { within: 1.3 });
}

const [plain, auto] = [await serveApp('board', 'plain'), await serveApp('board', {})];

const VIEWERS = ['none', 'open', 'collapsed'] as const;
/** The main thread's processor time for one pointer move. A turn includes what the viewer puts off until a rest. */
const times = { none: [] as number[], open: [] as number[], collapsed: [] as number[] };
async function takeTurns(tabs: readonly Tab[]): Promise<void> {
  for (const [index, { page }] of tabs.entries()) {
    await openBoard(page, (VIEWERS[index] === 'none' ? plain : auto).url);
    await arrangeViewer(page, VIEWERS[index]!);
    await grabNode(page);
    await movePointer(page, MOVES);
    await page.waitForTimeout(REST);
  }
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [index, { page, devtools }] of tabs.entries()) {
      const before = await metric(devtools, 'TaskDuration');
      await movePointer(page, MOVES);
      await page.waitForTimeout(REST);
      times[VIEWERS[index]!].push((((await metric(devtools, 'TaskDuration')) - before) * 1e9) / MOVES);
    }
  }
}
for (let round = 0; round < BROWSERS; round++) await inBrowsers(VIEWERS.length, takeTurns);
report('A move of the drag, viewer open', median(times.open), 'The plugin off', median(times.none), {
  within: 1.5,
});
report('The same, viewer collapsed', median(times.collapsed), 'The plugin off', median(times.none), {
  within: 1.2,
});

function inputsBehind(entry: LogEntry, bySequence: ReadonlyMap<number, LogEntry>): LogEntry[] {
  if (entry.role === 'input') return [entry];
  const earlier = entry.parent === undefined ? (entry.causes ?? []) : [entry.parent];
  return earlier.flatMap((sequence) => inputsBehind(bySequence.get(sequence)!, bySequence));
}

// Each move goes to an x of its own, so the x that a change sets tells which move it truly comes from.
await inBrowser(async (page) => {
  let text = '';
  await page.exposeFunction('__debuggableRecord', (lines: string) => void (text += lines));
  await openBoard(page, auto.url);
  await grabNode(page);
  await page.mouse.move(260, 140, { steps: 4 });
  await page.waitForTimeout(1000);
  const before = parseLog(text).entries.length;
  const start = (await page.locator('[data-id=n26]').boundingBox())!.x;
  for (let move = 1; move <= MOVES; move++) await page.mouse.move(260 + move * 3, 140);
  await page.waitForTimeout(1000);

  const all = parseLog(text).entries;
  const bySequence = new Map(all.map((entry) => [entry.sequence, entry]));
  const entries = all.slice(before);
  const moves = entries.filter(({ role }) => role === 'input');
  ensure(moves.length === MOVES, `one input for each move, not ${moves.length}`);
  const changes = entries.filter(({ kind }) => kind === 'state');
  const traced = changes.filter((entry) => inputsBehind(entry, bySequence).length > 0);
  const judged = traced.flatMap((entry) => {
    const x = entry.changes?.find(({ path }) => path.slice(-2).join() === 'position,x')?.after;
    const truth = x && moves[Math.round(((toValue(x) as number) - start) / 3) - 1];
    return truth ? [inputsBehind(entry, bySequence).includes(truth)] : [];
  });
  const wrong = judged.filter((isRight) => !isRight).length;
  const share = (100 * traced.length) / changes.length;
  console.log(
    `${share >= 90 && wrong === 0 ? 'met   ' : 'MISSED'} The drag logs ${(entries.length / MOVES).toFixed(1)} entries for each move. ` +
      `${share.toFixed(1)}% of its ${changes.length} changes lead back to an input (at least 90%), and ${wrong} of the ${judged.length} that set a position to a wrong one`,
  );
});

await Promise.all([plain.close(), auto.close()]);
