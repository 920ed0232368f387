import type { Page } from '@playwright/test';
import { findProblems, parseLog, toValue, why, type LogEntry } from 'debuggable';
import { arrangeViewer, inBrowser, inBrowsers, metric, type Tab } from './support/drag.ts';
import { median } from './support/measure.ts';
import { serveApp } from './support/real-apps.ts';
import { report } from './support/report.ts';

const ROUNDS = 3;
/** Longer than react-admin's debounce of a filter and the data provider's delay together. */
const SETTLE_TIME = 700;

const press = (page: Page, name: string): Promise<void> => page.getByText(name, { exact: true }).click();
const type = (page: Page, label: string, text: string): Promise<void> =>
  page.getByLabel(label, { exact: true }).fill(text);

/** Each step is one input of the user's, and the text that it brings to the screen. */
const STEPS: readonly (readonly [act: (page: Page) => Promise<void>, shows?: string])[] = [
  [(page) => press(page, 'Next page'), 'Palm 10'],
  [(page) => page.getByLabel('Select Palm 10').click()],
  [(page) => type(page, 'Search', 'Ivy'), 'Ivy 2'],
  [(page) => press(page, 'Sort by price'), 'Ivy 59'],
  [(page) => press(page, 'Ivy 59'), 'Save'],
  [(page) => type(page, 'Name', '')],
  [(page) => press(page, 'Save'), 'A name is needed'],
  [(page) => type(page, 'Name', 'Weed')],
  [(page) => press(page, 'Save'), 'Not for sale'],
  [(page) => type(page, 'Name', 'Ivy tree')],
  [(page) => press(page, 'Save'), 'Ivy tree'],
  [(page) => press(page, 'Ivy 56'), 'Save'],
  [(page) => press(page, 'All plants'), 'Next page'],
];

async function openAdmin(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page.getByText('Fern 0').waitFor();
  await page.waitForTimeout(SETTLE_TIME);
}

async function takeStep(page: Page, [act, shows]: (typeof STEPS)[number]): Promise<void> {
  await act(page);
  if (shows !== undefined) await page.getByText(shows, { exact: true }).waitFor();
  await page.waitForTimeout(SETTLE_TIME);
}

/** A change in the words of apps/probes.js, if it is of a sort that those watch. */
function noteOf({ owner, name, value, role }: LogEntry): string | undefined {
  const data = value && (toValue(value) as Record<string, unknown> | undefined);
  const note = (what: string, it: unknown): string => `${what} ${JSON.stringify(it)}`;
  if (role === 'navigation') return note('location', String(data).split('#')[1]);
  if (name.startsWith('[')) return note('query', [data?.status, data?.isFetching === true, data?.data]);
  if (name.startsWith('mutation')) return note('mutation', data?.status);
  if (name === 'notifications') return note(name, data?.length);
  if (name === 'values.name') return note('name', data);
  if (name === 'errors') return note('invalid', data?.length !== 0);
  if (name === 'isSubmitting') return note('submitting', data);
  return owner.name === 'useStore' && Array.isArray(data) ? note('selection', data) : undefined;
}

const [plain, auto] = [await serveApp('admin', 'plain'), await serveApp('admin', {})];

await inBrowser(async (page) => {
  let text = '';
  await page.exposeFunction('__debuggableRecord', (lines: string) => void (text += lines));
  await page.addInitScript('window.truth = []');
  await openAdmin(page, auto.url);
  const takeTruth = (): Promise<string[]> => page.evaluate('truth.splice(0)');
  await takeTruth();
  let before = parseLog(text).entries.length;
  const count = { real: 0, logged: 0, traced: 0 };
  for (const step of STEPS) {
    await takeStep(page, step);
    const { entries } = parseLog(text);
    const ofStep = entries.slice(before);
    const changes = ofStep.filter(({ kind }) => kind === 'state');
    before = entries.length;
    for (const note of await takeTruth()) {
      const index = changes.findIndex((entry) => noteOf(entry) === note);
      const [entry] = index < 0 ? [] : changes.splice(index, 1);
      const isTraced =
        entry && why(entries, entry.sequence).some((it) => it.role === 'input' && ofStep.includes(it));
      count.real++;
      if (entry) count.logged++;
      if (isTraced) count.traced++;
      else console.log(`       ${entry ? 'No input' : 'Not logged'}: ${note.slice(0, 100)}`);
    }
  }
  const problems = findProblems(parseLog(text).entries);
  for (const { message } of problems) console.log(`       Problem: ${message}`);
  const isMet = count.logged === count.real && count.traced >= 0.9 * count.real && problems.length === 0;
  console.log(
    `${isMet ? 'met   ' : 'MISSED'} Of react-admin's ${count.real} real changes, the log has ${count.logged} (all), ` +
      `and ${count.traced} lead to their input (at least 90%). It has ${problems.length} problems (none)`,
  );
});

const unseen = await serveApp('admin', { viewer: false });
const CONTENDERS = [
  { name: 'The plugin off', app: plain, viewer: 'none' },
  { name: 'That run under auto', app: unseen, viewer: 'none' },
  { name: 'The same, viewer collapsed', app: auto, viewer: 'collapsed' },
  { name: 'The same, viewer open', app: auto, viewer: 'open' },
] as const;

/** For each contender, the main thread's processor time for all the steps. They take each step in turn. */
async function timesOfRun(tabs: readonly Tab[]): Promise<number[]> {
  for (const [index, { app, viewer }] of CONTENDERS.entries()) {
    await openAdmin(tabs[index]!.page, app.url);
    await arrangeViewer(tabs[index]!.page, viewer);
  }
  await tabs[0]!.page.waitForTimeout(SETTLE_TIME);
  const times = tabs.map(() => 0);
  for (const step of STEPS) {
    for (const [index, { page, devtools }] of tabs.entries()) {
      const before = await metric(devtools, 'TaskDuration');
      await takeStep(page, step);
      times[index]! += ((await metric(devtools, 'TaskDuration')) - before) * 1e9;
    }
  }
  return times;
}

const rounds: number[][] = [];
for (let round = 0; round < ROUNDS; round++) rounds.push(await inBrowsers(CONTENDERS.length, timesOfRun));
const timeOf = (index: number): number => median(rounds.map((times) => times[index]!));
for (const [index, { name }] of CONTENDERS.entries())
  if (index > 0) report(name, timeOf(index), CONTENDERS[0].name, timeOf(0), { within: 1.3 });

await Promise.all([plain.close(), auto.close(), unseen.close()]);
