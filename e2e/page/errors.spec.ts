import { expect, test } from '@playwright/test';
import { expectStory, open, press } from './support';

for (const [button, lines] of Object.entries({
  Throw: ['  explode()', 'uncaught: TypeError: no pot ← explode()'],
  Inline: ["  uncaught: TypeError: Cannot read properties of undefined (reading 'length')"],
  Reject: ['  explodeLater()', '    explode()', 'uncaught: TypeError: no pot ← explode()'],
}))
  test(`${button}: the error leads to its click, and stays uncaught`, async ({ page }) => {
    await open(page);
    const uncaught = page.waitForEvent('pageerror');
    await press(page, button);
    expect((await uncaught).name).toBe('TypeError');
    await expectStory(page, `click(button "${button}")`, ...lines);
  });
