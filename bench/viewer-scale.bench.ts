import { gzipSync } from 'node:zlib';
import type { CDPSession } from '@playwright/test';
import { buildSync } from 'esbuild';
import { busy, onPage, openViewer } from './support/browser.ts';
import { ensure, median } from './support/measure.ts';
import { note, report } from './support/report.ts';

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

async function heap(devtools: CDPSession): Promise<number> {
  await devtools.send('HeapProfiler.collectGarbage');
  return (await devtools.send('Runtime.getHeapUsage')).usedSize;
}

await onPage(async (page) => {
  await openViewer(page);
  await page.evaluate(() => bench.fill(100_000));
  const idle = 1e6 * median(await page.evaluate(() => bench.idle(60)));
  const [firsts, longest] = [[], []] as [number[], number[]];
  // Each keystroke narrows the last, down to one match among the 100,000.
  for (const word of ['count: 49876', 'count: 25432', 'add(1)']) {
    for (let length = 1; length <= word.length; length++) {
      const text = word.slice(0, length);
      if (text.endsWith(' ')) continue;
      const frames = await page.evaluate((typed) => bench.type(typed), text);
      ensure(sum(frames) < 5000, `a result for "${text}"`);
      firsts.push(frames.length);
      longest.push(...frames, ...(await page.evaluate(() => bench.idle(10))));
    }
  }
  report(
    'First results of a filter keystroke over 100,000 entries, median',
    median(firsts) * idle,
    'An idle frame',
    idle,
    { within: 3 },
  );
  report('The same, the worst keystroke', Math.max(...firsts) * idle, 'An idle frame', idle, { within: 3 });
  report('The longest frame while typing', 1e6 * Math.max(...longest), 'An idle frame', idle, { within: 3 });
});

await onPage(async (page, devtools) => {
  await openViewer(page);
  const after = async (entries: number): Promise<number> => {
    await page.evaluate((count) => bench.fill(count).then(() => bench.idle(60)), entries);
    return heap(devtools);
  };
  const early = await after(500_000);
  report(
    'Heap after 5 million entries, viewer open',
    await after(4_500_000),
    'After 500,000',
    early,
    { within: 1.2 },
    'bytes',
  );
});

for (const tab of ['State', 'Timeline']) {
  const cost = (owners: number): Promise<number> =>
    onPage(async (page, devtools) => {
      await openViewer(page);
      await page.evaluate((count) => bench.addOwners(count), owners);
      const before = await busy(devtools);
      await page.getByRole('tab', { name: tab }).click();
      await page.evaluate(() => bench.churn(120));
      const time = (await busy(devtools)) - before;
      ensure(
        (await page
          .getByRole('tabpanel')
          .getByText(/count|add\(/)
          .count()) > 0,
        `content in the ${tab} tab`,
      );
      return time / 120;
    });
  report(
    `${tab} tab with 10,000 live owners, main thread a frame`,
    await cost(10_000),
    'Ten times 1,000 owners',
    10 * (await cost(1000)),
    { within: 1 },
  );
}

function gzipped(contents: string, external: string[]): number {
  const stdin = { contents, resolveDir: process.cwd() };
  return gzipSync(
    buildSync({ stdin, external, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0]!
      .contents,
  ).length;
}

const runtime = "export * from 'debuggable/internal'; export * as all from 'debuggable';";
const runtimeSize = gzipped(runtime, []);
note('The runtime with its dependencies, minified and gzipped', runtimeSize, 'bytes');
note(
  'What the viewer adds to that, without React',
  gzipped(`${runtime} export * from 'debuggable/viewer';`, ['react', 'react-dom']) - runtimeSize,
  'bytes',
);
