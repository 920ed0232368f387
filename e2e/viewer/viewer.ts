import { test as base, expect, type Locator, type Page } from '@playwright/test';

/** The viewer on the fixture page, by role and name. */
export class Viewer {
  readonly page: Page;
  readonly panel: Locator;
  readonly log: Locator;
  readonly rows: Locator;
  readonly messages: Locator;
  /** The rows of the story, and those of them that stand for a gesture or for entries with no input. */
  readonly lines: Locator;
  readonly chapters: Locator;
  readonly filter: Locator;
  readonly details: Locator;
  readonly counts: Locator;
  readonly alert: Locator;
  /** Warnings, errors and exceptions of the page. A test that expects some takes them out. */
  readonly problems: string[] = [];

  constructor(page: Page) {
    this.page = page;
    this.panel = page.getByRole('region', { name: 'Debuggable' });
    this.log = this.panel.getByRole('log');
    this.rows = this.panel.getByRole('option');
    this.messages = this.rows.locator('.message');
    this.lines = this.log.getByRole('treeitem');
    this.chapters = this.log.getByRole('treeitem', { level: 1 });
    this.filter = this.panel.getByRole('searchbox', { name: 'Filter logs' });
    this.details = this.panel.getByRole('region', { name: 'Details' });
    this.counts = this.panel.getByRole('status', { name: 'Counts' });
    this.alert = this.panel.getByRole('alert');
    page.on('pageerror', (error) => this.problems.push(error.message));
    page.on('console', (message) => {
      if (['warning', 'error'].includes(message.type())) this.problems.push(message.text());
    });
  }

  /** Opens the page as it is, with what it logs as it starts. */
  async visit(query = ''): Promise<void> {
    await this.page.goto(`/?${query}`);
    await expect(this.page.getByRole('heading', { name: /^Shop/ })).toBeVisible();
  }

  /** Opens the page with an empty log. */
  async open(query = ''): Promise<void> {
    await this.visit(query);
    await this.button('Clear').click();
  }

  button(name: string | RegExp): Locator {
    return this.panel.getByRole('button', { name, exact: true });
  }

  tab(name: string): Locator {
    return this.panel.getByRole('tab', { name });
  }

  row(message: string): Locator {
    return this.rows.filter({ has: this.page.getByText(message, { exact: true }) });
  }

  line(text: string | RegExp): Locator {
    return this.lines.filter({ has: this.page.locator('.message', { hasText: text }) });
  }

  section(name: string): Locator {
    return this.details.getByRole('group', { name });
  }

  value(text: string | RegExp): Locator {
    return this.panel.getByRole('treeitem', { name: text });
  }

  async count(times: number): Promise<void> {
    await this.page.evaluate((n) => app.count(n), times);
  }

  /** A few calls with changes inside them, and one that fails. */
  async shop(): Promise<void> {
    await this.page.evaluate(() => {
      app.cart.add('Tea', 4);
      app.cart.setQuantity(0, 3);
      try {
        app.pay(app.cart);
      } catch {
        // The log shows it.
      }
    });
    await expect(this.row('checkout()')).toBeVisible();
  }
}

export const test = base.extend<{ viewer: Viewer }>({
  async viewer({ page }, provide) {
    const viewer = new Viewer(page);
    await provide(viewer);
    expect(viewer.problems).toEqual([]);
  },
});

export { expect };
