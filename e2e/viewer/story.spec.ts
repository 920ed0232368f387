import { AxeBuilder } from '@axe-core/playwright';
import { openNursery, press, race } from './nursery.js';
import { expect, test } from './viewer.js';

test.beforeEach(async ({ viewer }) => {
  await openNursery(viewer);
  await viewer.button('Clear').click();
});

test('a click is one row with a summary, which unfolds into its tree', async ({ viewer, page }) => {
  await press(page, 'Add');
  await expect(viewer.lines).toHaveText([/click\(button "Add"\)2 changes/]);
  await viewer.chapters.click();
  await expect(viewer.details).toBeHidden();
  await expect(viewer.line('add(fern)')).toHaveAttribute('aria-level', '2');
  await expect(viewer.line('items: { fern: 1 }')).toHaveAttribute('aria-level', '3');
  await viewer.line('total: 18').click();
  await expect(viewer.section('Caused by')).toContainText(/click.*add\(fern\).*items.*useEffect\(items\)/);

  await viewer.button('List').click();
  await expect(viewer.row('total: 18')).toHaveAttribute('aria-selected', 'true');
  await viewer.row('add(fern)').click();
  await viewer.button('Story').click();
  await expect(viewer.line('add(fern)')).toHaveAttribute('aria-selected', 'true');
  await viewer.chapters.click();
  await expect(viewer.lines).toHaveCount(1);
});

test('a drag is one row, and so is a run of typing', async ({ viewer, page }) => {
  await page.getByRole('button', { name: 'Pot' }).hover();
  const { x, y } = (await page.getByRole('button', { name: 'Pot' }).boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x + 20, y + 10, { steps: 8 });
  await page.mouse.up();
  await page.getByLabel('Town').pressSequentially('Leeds');
  await expect(viewer.chapters.filter({ hasText: 'change' })).toHaveText([
    /drag\(button "Pot"\)10 changes/,
    /input\(textbox "Town"\)×55 changes/,
  ]);
  await viewer.chapters.first().click();
  await expect(viewer.line('pointermove')).toHaveText([/×8/]);
  await viewer.line('pointermove').click();
  await expect(viewer.line('pointermove').nth(2)).toBeVisible();
});

test('the filter, pause and time travel work in the story', async ({ viewer, page }) => {
  await press(page, 'Add');
  await page.getByLabel('Town').fill('York');
  await viewer.filter.fill('name:total');
  await expect(viewer.lines).toHaveText([/click/, /total: 18from useEffect\(items\)/]);
  await viewer.button('Pause').click();
  await press(page, 'Add');
  await expect(viewer.counts).toContainText(/paused, [1-9]/);
  await expect(viewer.lines).toHaveCount(2);
  await viewer.button('Resume').click();
  await expect(viewer.lines).toHaveCount(4);
  await viewer.line('total: 18').click();
  await viewer.button('Restore to here').click();
  await expect(page.getByRole('main').getByLabel('Total')).toHaveText('18');
  await expect(viewer.line('total: 36')).toHaveClass(/undone/);
});

test('the story follows its tail, and stays put for a reader', async ({ viewer, page }) => {
  const add = (times: number): Promise<void> =>
    page.getByRole('button', { name: 'Add', exact: true }).evaluate(async (button: HTMLElement, count) => {
      for (let done = 0; done < count; done++)
        await new Promise((next) => setTimeout(next, 0, button.click()));
    }, times);
  await add(60);
  await expect(page.getByLabel('Total')).toHaveText('1080');
  await expect(viewer.chapters.last()).toBeInViewport();
  await viewer.log.getByRole('tree').press('Home');
  await add(5);
  await expect(viewer.button(/^Jump to latest \d+ new/)).toBeVisible();
  await expect(viewer.log.getByRole('treeitem', { selected: true })).toBeInViewport();
  await viewer.button(/^Jump to latest/).click();
  await viewer.chapters.last().click();
  await expect(viewer.line('total: 1170')).toBeInViewport();
});

test('a row that stays keeps no entry alive that the buffer has let go', async ({ viewer, page }) => {
  await press(page, 'Add');
  await expect(viewer.chapters).toHaveCount(1);
  const flood = () => page.evaluateHandle(() => nursery.flood());
  const early = await flood();
  for (let turn = 0; turn < 4; turn++) {
    const counts = await viewer.counts.innerText();
    await flood();
    await expect(viewer.counts).not.toHaveText(counts);
  }
  await expect(viewer.chapters.first()).toContainText('click(button "Add")');
  await expect(async () => {
    await page.requestGC();
    expect(await early.evaluate((ref) => ref.deref())).toBeUndefined();
  }).toPass({ timeout: 20_000 });
});

test('the keys unfold, enter and leave a row', async ({ viewer, page }) => {
  await press(page, 'Add');
  const selected = viewer.log.getByRole('treeitem', { selected: true });
  await viewer.log.getByRole('tree').press('ArrowDown');
  for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await expect(selected).toContainText('add(fern)');
  await expect(viewer.details).toContainText('add(fern)');
  await page.keyboard.press('ArrowLeft');
  await expect(viewer.line('items: {')).toBeHidden();
  for (const key of ['ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(viewer.lines).toHaveText([/click/]);
});

test('a problem is counted in the header, and leads to its entry', async ({ viewer, page }) => {
  await race(page);
  await viewer.filter.fill('nothing like it');
  await viewer.button('1 problem').click();
  await viewer.tab('State').click();
  await viewer.panel
    .getByRole('region', { name: 'Problems' })
    .getByRole('button', { name: 'stale-write' })
    .click();
  await expect(viewer.log.getByRole('treeitem', { selected: true })).toContainText('found: ivy');
  await viewer.button('Clear').click();
  await expect(viewer.button('1 problem')).toBeHidden();
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
] as const) {
  test(`axe finds no violation in the story, ${colorScheme} at ${width} pixels`, async ({ viewer, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 740 });
    await race(page);
    await page.reload();
    await viewer.button('Previous page').click();
    await viewer.button('1 problem').click();
    await viewer.chapters.last().click();
    const { violations } = await new AxeBuilder({ page }).include('debuggable-viewer').analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
    for (const name of ['List', 'Idle', 'Collapse'])
      await expect(viewer.button(name)).toBeInViewport({ ratio: 0.95 });
  });
}
