import { chromium, expect as expectPage, type Page } from '@playwright/test';
import { expect, onTestFinished } from 'vitest';
import { launchOptions } from '../../../scripts/chromium.js';
import type { App } from './app.js';
import { freePort, type Running } from './process.js';

/** A dev server compiles on the first request. */
export const eventually = expectPage.configure({ timeout: 90_000 });

export interface Visit {
  readonly page: Page;
  /** The page's warnings, errors and uncaught exceptions. */
  readonly problems: string[];
}

/** Opens a page in a browser that closes when the test ends. */
export async function visit(url: string): Promise<Visit> {
  const browser = await chromium.launch(launchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const isProblem = message.type() === 'error' || message.type() === 'warning';
    if (isProblem && !message.location().url.endsWith('/favicon.ico')) problems.push(message.text());
  });
  await page.goto(url, { timeout: 180_000 });
  return { page, problems };
}

/** Starts a server whose command ends in the flag for its host. */
export async function serve(app: App, command: string): Promise<{ server: Running; url: string }> {
  const port = await freePort();
  const server = app.start(`${command} 127.0.0.1 --port ${port}`);
  await expect.poll(server.output).toMatch(/ready in/i);
  return { server, url: `http://127.0.0.1:${port}/` };
}

export function expectInViewer(page: Page, text: string): Promise<void> {
  return eventually(page.getByRole('log')).toContainText(text);
}
