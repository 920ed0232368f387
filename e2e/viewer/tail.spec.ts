import { expect, test } from './viewer.js';

interface TraceEvent {
  readonly name: string;
  readonly args?: { readonly beginData?: { readonly stackTrace?: unknown } };
}

for (const [log, size] of [
  ['a growing log', 100_000],
  ['a full ring', 100],
] as const) {
  test(`following the tail of ${log} forces no layout`, async ({ viewer, page, browser }) => {
    await viewer.open(`size=${size}&position=inline`);
    await viewer.count(100);
    await expect(viewer.row('count: 100')).toBeInViewport();
    const categories = ['devtools.timeline', 'disabled-by-default-devtools.timeline.stack'];
    await browser.startTracing(page, { categories });
    await page.evaluate(async () => {
      const heading = document.querySelector('h1')!;
      for (let frame = 0; frame < 40; frame++) {
        await new Promise(requestAnimationFrame);
        // As in a real app, the page has changed between frames, so any measuring would force a layout.
        await new Promise((resolve) => setTimeout(resolve));
        heading.textContent = `Shop ${frame}`;
        app.count(2);
      }
      // This one is forced on purpose, to show that the trace tells the two sorts apart.
      heading.getBoundingClientRect();
    });
    const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] };
    const forced = traceEvents.filter(({ name, args }) => name === 'Layout' && args?.beginData?.stackTrace);
    expect(forced).toHaveLength(1);
    await expect(viewer.row('count: 180')).toBeInViewport({ ratio: 0.9 });
  });
}

test('the list goes on following through changes of its height and its filter', async ({ viewer, page }) => {
  await viewer.open();
  await viewer.count(500);
  await viewer.filter.fill('count: 5');
  await expect(viewer.row('count: 500')).toBeInViewport({ ratio: 0.9 });
  await viewer.filter.clear();
  let last = 500;
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowDown']) {
    await viewer.panel.getByRole('separator', { name: 'Resize' }).press(key);
    await viewer.count(30);
    await expect(viewer.row(`count: ${(last += 30)}`)).toBeInViewport({ ratio: 0.9 });
  }
  await viewer.button('Collapse').click();
  await viewer.count(10);
  await page.getByRole('button', { name: 'Open Debuggable, 600 entries' }).click();
  await expect(viewer.row('count: 600')).toBeInViewport({ ratio: 0.9 });
  await expect(viewer.button(/^Jump to latest/)).toBeHidden();
});
