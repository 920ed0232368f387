import type { Page, Route } from '@playwright/test';
import { expect, type Viewer } from './viewer.js';

export async function openNursery({ page, panel }: Viewer): Promise<void> {
  await page.goto('/story.html');
  await expect(panel).toBeVisible();
}

export function press(page: Page, name: string): Promise<void> {
  return page.getByRole('main').getByRole('button', { name }).click();
}

/** Asks for ivy and then for oak, and answers in the other order. */
export async function race(page: Page): Promise<void> {
  const routes: Route[] = [];
  await page.route('/api/plants/*', (route) => void routes.push(route));
  for (const [index, name] of ['Ivy', 'Oak'].entries()) {
    await press(page, name);
    await expect.poll(() => routes.length).toBe(index + 1);
  }
  for (const body of ['oak', 'ivy']) {
    await routes.pop()!.fulfill({ body });
    await expect(page.getByLabel('Found')).toHaveText(body);
  }
}
