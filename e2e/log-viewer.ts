import { expect, type Locator } from '@playwright/test';
import { Viewer } from './viewer/viewer';

/** The viewer, with the steps that tests of whole apps repeat. */
export class LogViewer extends Viewer {
  /** Opens the State tab, and gives the values of each live owner of this name. */
  async liveOwners(name: string): Promise<Locator> {
    await this.tab('State').click();
    await this.panel.getByRole('searchbox', { name: 'Filter owners' }).fill(name);
    return this.panel.getByRole('tree', { name });
  }

  /** Shows the flat list in place of the story, from now on. It needs a log with an input. */
  async showList(): Promise<void> {
    await this.button('List').click();
  }

  async clear(): Promise<void> {
    await this.button('Clear').click();
    await expect(this.rows.or(this.lines)).toHaveCount(0);
  }

  /** Waits until the log has these messages, in this order, and no other. */
  async expectRows(...messages: (string | RegExp)[]): Promise<void> {
    await expect(this.messages).toHaveText(messages);
  }
}
