import { onPage } from './support/browser.ts';
import { timeCaptures } from './support/captures.ts';
import { report } from './support/report.ts';

const engines = {
  Node: timeCaptures(),
  Chromium: await onPage((page) => page.evaluate(() => bench.timeCaptures())),
};
const peer = 'structuredClone of it';
for (const [engine, { linked, linkedClone, wide, wideClone }] of Object.entries(engines)) {
  report(`A call with one of 50 instances linked to a parent, in ${engine}`, linked, peer, linkedClone, {
    faster: 2,
  });
  report(`A call with an object of 90 keys, in ${engine}`, wide, peer, wideClone, { faster: 1 });
}
