import { expect, type Locator, type Page } from '@playwright/test';

/** The viewer on a page, as a user finds its parts. */
export class LogViewer {
  readonly list: Locator;
  /** The rows that are drawn, which in a long log are those near the visible ones. */
  readonly rows: Locator;
  readonly filter: Locator;
  readonly details: Locator;
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
    this.list = page.getByRole('log');
    this.rows = this.list.locator('[data-sequence]');
    this.filter = page.getByRole('searchbox', { name: 'Filter logs' });
    this.details = page.getByRole('region', { name: 'Details' });
  }

  row(text: string | RegExp): Locator {
    return this.rows.filter({ hasText: text });
  }

  button(name: string | RegExp): Locator {
    return this.#page.getByRole('button', { name, exact: true });
  }

  async openTab(name: string): Promise<void> {
    await this.#page.getByRole('tab', { name }).click();
  }

  /** Opens the State tab, and gives the values of each live owner of this name. */
  async liveOwners(name: string): Promise<Locator> {
    await this.openTab('State');
    await this.#page.getByRole('searchbox', { name: 'Filter owners' }).fill(name);
    return this.#page.getByRole('tree', { name });
  }

  async clear(): Promise<void> {
    await this.button('Clear').click();
    await expect(this.rows).toHaveCount(0);
  }

  /** Waits until the log has one row for each text, in this order, and no other. */
  async expectRows(...texts: (string | RegExp)[]): Promise<void> {
    await expect(this.rows).toHaveCount(texts.length);
    await expect(this.rows).toContainText(texts);
  }
}
