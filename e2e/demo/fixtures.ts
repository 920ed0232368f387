import { expect, test as base } from 'debuggable/playwright';
import { LogViewer } from '../log-viewer';

interface Fixtures {
  /** Errors that a screen makes on purpose. */
  expectedErrors: RegExp | undefined;
  viewer: LogViewer;
  /** Presses one of the page's buttons. */
  press(name: string): Promise<void>;
  /** Follows a link of the demo's navigation. */
  visit(screen: string): Promise<void>;
}

export const test = base.extend<Fixtures>({
  expectedErrors: [undefined, { option: true }],

  // Every test also shows that the demo runs offline, with no error and no warning from React.
  async page({ page, expectedErrors }, provide) {
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()),
    );
    page.on(
      'request',
      (request) => /^https?:(?!\/\/127\.0\.0\.1:)/.test(request.url()) && problems.push(request.url()),
    );
    await provide(page);
    expect(problems.filter((it) => !expectedErrors?.test(it))).toEqual([]);
  },

  async viewer({ page }, provide) {
    await page.goto('/');
    const viewer = new LogViewer(page);
    await expect(viewer.rows.first()).toBeVisible();
    await provide(viewer);
  },

  async press({ page }, provide) {
    await provide((name) => page.getByRole('button', { name, exact: true }).click());
  },

  async visit({ page }, provide) {
    await provide(async (screen) => {
      await page.getByRole('navigation').getByRole('link', { name: screen }).click();
      await expect(page.getByRole('heading', { name: screen, level: 1 })).toBeVisible();
    });
  },
});
