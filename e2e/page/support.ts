import { expect, type Page } from '@playwright/test';

export async function open(page: Page): Promise<void> {
  await page.goto('/');
  await expect(page.getByRole('button', { name: 'Shadow' })).toBeVisible();
}

export const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

export const expectStory = (page: Page, ...lines: unknown[]) =>
  expect.poll(() => page.evaluate(() => story())).toEqual(lines);
