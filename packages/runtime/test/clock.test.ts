import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';

const CLOCK = pathToFileURL(join(import.meta.dirname, '../../../dist/runtime/log/clock.js')).href;
const REPLACE_DATE = "Date.now = (() => { throw new Error('Date.now was called'); }).bind(null);";
// After a sleep, the precise clock is behind the time of day by as long as the sleep took.
const SLEEP = "Object.defineProperty(performance, 'timeOrigin', { value: performance.timeOrigin - 3.6e6 });";

test.each([
  ['is replaced after the runtime has loaded', SLEEP, REPLACE_DATE],
  ['was replaced before, as in Next.js', SLEEP + REPLACE_DATE, ''],
])('the time is the real one after a sleep, in whole milliseconds, when Date.now %s', (_, before, after) => {
  const script = `${before} const { epochNow } = await import('${CLOCK}'); ${after} console.log(epochNow());`;
  const start = Date.now();
  const time = Number(
    execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
      encoding: 'utf8',
      env: { NO_COLOR: '1' },
    }),
  );
  expect(Number.isInteger(time)).toBe(true);
  expect(time).toBeGreaterThanOrEqual(start);
  expect(time).toBeLessThanOrEqual(Date.now());
});
