import { arrangeViewer, grabNode, inBrowser, metric, openBoard } from './support/drag.ts';
import { ensure } from './support/measure.ts';
import { serveApp } from './support/real-apps.ts';
import { report } from './support/report.ts';

const MOVES_A_MINUTE = 3600;

const auto = await serveApp('board', {});

// The moves are dispatched in the page, as fast as React takes them, and do not wait for frames.
await inBrowser(async (page, devtools) => {
  await openBoard(page, auto.url);
  await arrangeViewer(page, 'open');
  await grabNode(page);
  async function heapAfter(minutes: number): Promise<number> {
    for (let minute = 0; minute < minutes; minute++) {
      await page.evaluate(async (moves) => {
        const { port1, port2 } = new MessageChannel();
        const nextTask = (): Promise<unknown> =>
          new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)));
        for (let step = 0; step < moves; step++) {
          const place = {
            clientX: 500 + 150 * Math.cos(step / 20),
            clientY: 230 + 110 * Math.sin(step / 20),
          };
          document
            .querySelector('[data-id=n26]')!
            .dispatchEvent(
              new MouseEvent('mousemove', { ...place, bubbles: true, view: window, buttons: 1 }),
            );
          await nextTask();
          await nextTask();
        }
        // React's development build leaves a measure for each render, plugin or not.
        performance.clearMeasures();
      }, MOVES_A_MINUTE);
    }
    await devtools.send('HeapProfiler.collectGarbage');
    return metric(devtools, 'JSHeapUsedSize');
  }
  const first = await heapAfter(1);
  ensure(/dropped/.test(await page.getByRole('status', { name: 'Counts' }).innerText()), 'a full buffer');
  report(
    "Heap after ten minutes' worth of dragging",
    await heapAfter(9),
    'After one',
    first,
    { within: 1.2 },
    'bytes',
  );
});

await auto.close();
