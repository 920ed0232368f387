import type { Locator } from '@playwright/test';
import { expect, test, type Viewer } from './viewer.js';

const notesOf = ({ page }: Viewer): Locator => page.getByRole('status', { name: 'Notes' });
const questionOf = ({ panel }: Viewer): Locator => panel.getByRole('alertdialog');
const bannerOf = ({ panel }: Viewer): Locator => panel.getByRole('status', { name: 'Rewound' });

test.beforeEach(async ({ page, viewer }) => {
  await page.goto('/rewind.html');
  for (const name of ['Load', 'Add', 'Add']) await page.getByRole('button', { name, exact: true }).click();
  await page.getByRole('textbox', { name: 'Title' }).fill('Plans');
  await expect(viewer.rows).toHaveCount(5);
});

test('a rewind that unmounts nothing is one click', async ({ viewer }) => {
  await viewer.rows.nth(3).click();
  await viewer.button('Restore to here').click();
  await expect(bannerOf(viewer)).toContainText('1 value restored');
  await expect(notesOf(viewer)).toHaveText('note 1');
  await expect(questionOf(viewer)).toBeHidden();
});

test('one that may unmount components names them and asks, and tracked state comes back', async ({
  page,
  viewer,
}) => {
  await viewer.rows.first().click();
  await viewer.button('Restore to here').click();
  await expect(questionOf(viewer).getByRole('listitem')).toHaveText([
    'Untracked state would be lost for good: Stars, the field "Title" in Desk',
    'Tracked state comes back, and effects run again: Notes',
  ]);
  await viewer.button('Cancel').click();
  await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue('Plans');

  await viewer.button('Restore to here').click();
  await viewer.button('Rewind anyway').click();
  await expect(page.getByRole('button', { name: 'Load' })).toBeVisible();
  await expect(bannerOf(viewer)).toContainText('1 value restored');
  await viewer.button('Return to present').click();
  await expect(notesOf(viewer)).toHaveText('note 1, note 2');
  await expect(viewer.alert).toBeHidden();
});

test('the slider asks once for a stretch of rewinding, and the keyboard can answer', async ({
  page,
  viewer,
}) => {
  const slider = viewer.panel.getByRole('slider', { name: 'Time travel' });
  await slider.press('Home');
  await expect(viewer.button('Cancel')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(slider).toBeFocused();
  await expect(slider).toHaveAttribute('aria-valuetext', 'Present');

  for (const key of ['Home', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('button', { name: 'Load' })).toBeVisible();
  for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowRight');
  await expect(notesOf(viewer)).toHaveText('note 1');
  await page.keyboard.press('Home');
  await expect(page.getByRole('button', { name: 'Load' })).toBeVisible();
  await page.keyboard.press('End');
  await expect(notesOf(viewer)).toHaveText('note 1, note 2');

  await page.keyboard.press('Home');
  await expect(questionOf(viewer)).toBeVisible();
});
