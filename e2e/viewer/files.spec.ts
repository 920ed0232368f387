import { readFile, truncate, writeFile } from 'node:fs/promises';
import { expect, test, type Viewer } from './viewer.js';

async function exported(viewer: Viewer): Promise<string> {
  const download = viewer.page.waitForEvent('download');
  await viewer.button('Export').click();
  expect((await download).suggestedFilename()).toMatch(/^debuggable-.*\.jsonl$/);
  return readFile(await (await download).path(), 'utf8');
}

async function choose(viewer: Viewer, file: string | { name: string; buffer: Buffer }): Promise<void> {
  const chooser = viewer.page.waitForEvent('filechooser');
  await viewer.button('Import').click();
  await (await chooser).setFiles(typeof file === 'string' ? file : { ...file, mimeType: 'text/plain' });
}

test.beforeEach(async ({ viewer }) => {
  await viewer.open('position=right');
  await viewer.shop();
});

test('an export opens beside the live log, read-only, even saved as UTF-16', async ({ viewer }) => {
  const messages = await viewer.messages.allTextContents();
  const text = await exported(viewer);
  await viewer.button('Clear').click();
  await choose(viewer, {
    name: 'bug.jsonl',
    buffer: Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  });
  await expect(viewer.messages).toHaveText(messages);
  await viewer.count(1);
  await viewer.row('total: 12').click();
  await expect(viewer.section('Caused by')).toContainText('setQuantity(0, 3)');
  await expect(viewer.button('Restore to here')).toHaveCount(0);
  await expect(viewer.button('Clear')).toBeDisabled();
  await viewer.row('checkout()').click();
  await expect(viewer.section('Stack')).toContainText('models.ts');
  await expect(viewer.details.getByRole('link')).toHaveCount(0);

  await viewer.tab('State').click();
  await expect(viewer.value(/^total: 12/)).toBeVisible();
  await expect(viewer.button(/^Edit/)).toHaveCount(0);
  await viewer.tab('Log').click();
  await viewer.button('Live').click();
  await expect(viewer.messages).toHaveText(['count: 1']);
  await viewer.button('Close imported log').click();
  await expect(viewer.button('bug.jsonl')).toHaveCount(0);
});

test('a dropped file opens, with a warning if its end is cut off', async ({ viewer, page }) => {
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'crash.jsonl'));
      return transfer;
    },
    (await exported(viewer)).slice(0, -10),
  );
  await viewer.log.dispatchEvent('dragover', { dataTransfer });
  await expect(viewer.panel).toContainText('Drop a log file to open it');
  await viewer.log.dispatchEvent('drop', { dataTransfer });
  await expect(viewer.button('crash.jsonl')).toHaveAttribute('aria-pressed', 'true');
  await expect(viewer.alert).toContainText(/crash\.jsonl: Line \d+ is cut off/);
  await expect(viewer.row('add(Tea, 4)')).toBeVisible();
});

test('a wrong, damaged or oversized file is explained, and the live log stays', async ({ viewer }, info) => {
  const lines = (await exported(viewer)).split('\n');
  await choose(viewer, { name: 'package.json', buffer: Buffer.from('{"name":"app"}') });
  await expect(viewer.alert).toContainText('Could not import package.json. This is not a Debuggable log');
  await choose(viewer, { name: 'bad.jsonl', buffer: Buffer.from(lines.with(2, 'oops').join('\n')) });
  await expect(viewer.alert).toContainText('Line 3');

  const huge = info.outputPath('huge.jsonl');
  await writeFile(huge, '');
  await truncate(huge, 257 * 2 ** 20);
  await choose(viewer, huge);
  await expect(viewer.alert).toContainText('larger than 256 MiB');
  await viewer.button('Dismiss').click();
  await expect(viewer.alert).toHaveCount(0);
  await expect(viewer.counts).toHaveText('10 entries');
});
