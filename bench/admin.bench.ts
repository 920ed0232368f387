import type { Page } from '@playwright/test';
import { findProblems, parseLog, toValue, why, type LogEntry } from 'debuggable';
import { inBrowser, metric } from './support/drag.ts';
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

async function takeSteps(page: Page, afterEach?: () => Promise<void>): Promise<void> {
  for (const [act, shows] of STEPS) {
    await act(page);
    if (shows !== undefined) await page.getByText(shows, { exact: true }).waitFor();
    await page.waitForTimeout(SETTLE_TIME);
    await afterEach?.();
  }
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
  await takeSteps(page, async () => {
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
  });
  const problems = findProblems(parseLog(text).entries);
  for (const { message } of problems) console.log(`       Problem: ${message}`);
  const isMet = count.logged === count.real && count.traced >= 0.9 * count.real && problems.length === 0;
  console.log(
    `${isMet ? 'met   ' : 'MISSED'} Of react-admin's ${count.real} real changes, the log has ${count.logged} (all), ` +
      `and ${count.traced} lead to their input (at least 90%). It has ${problems.length} problems (none)`,
  );
});

/** The main thread's processor time for all the steps. */
function timeOfRun(url: string, collapses = false): Promise<number> {
  return inBrowser(async (page, devtools) => {
    await openAdmin(page, url);
    if (url === auto.url) await page.getByRole('searchbox', { name: 'Filter logs' }).waitFor();
    if (collapses) await page.getByRole('button', { name: 'Collapse' }).click();
    await page.waitForTimeout(SETTLE_TIME);
    const start = await metric(devtools, 'TaskDuration');
    await takeSteps(page);
    return ((await metric(devtools, 'TaskDuration')) - start) * 1e9;
  });
}

const unseen = await serveApp('admin', { viewer: false });
const times: Record<'plain' | 'unseen' | 'collapsed' | 'auto', number[]> = {
  plain: [],
  unseen: [],
  collapsed: [],
  auto: [],
};
for (let round = 0; round < ROUNDS; round++) {
  times.plain.push(await timeOfRun(plain.url));
  times.unseen.push(await timeOfRun(unseen.url));
  times.collapsed.push(await timeOfRun(auto.url, true));
  times.auto.push(await timeOfRun(auto.url));
}
report('That run under auto', median(times.unseen), 'The plugin off', median(times.plain), { within: 1.3 });
report('The same, viewer collapsed', median(times.collapsed), 'The plugin off', median(times.plain), {
  within: 1.3,
});
report('The same, viewer open', median(times.auto), 'The plugin off', median(times.plain), { within: 1.3 });

await Promise.all([plain.close(), auto.close(), unseen.close()]);
