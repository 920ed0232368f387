import { expect } from 'debuggable/playwright';
import { test } from './fixtures';

test.use({ expectedErrors: /status of 500/ });

test('a form, its mutation, a refetch and a failed request all lead back to the submit', async ({
  page,
  viewer,
  visit,
  press,
  debugLog,
}) => {
  const causedBy = { role: 'input', name: 'submit' } as const;
  await visit('Reviews');
  await press('Post');
  await expect(debugLog).toHaveLogged({ name: 'errors', message: /Write a few words/, causedBy });

  await page.getByLabel('Your review').fill('Lovely palm');
  await press('Post');
  await expect(debugLog).toHaveLogged({
    kind: 'state',
    name: '["reviews"]',
    message: /Lovely palm/,
    causedBy,
  });

  await page.getByLabel('Your review').fill('A weed');
  await press('Post');
  await expect(page.getByRole('alert')).toHaveText('The shop answered 500');
  await expect(debugLog).toHaveLogged({ name: 'body', message: /spam filter/, causedBy });
  await viewer.filter.fill('is:error role:request');
  await expect(viewer.line('POST(/api/reviews)')).toHaveText([/500/]);
  await expect(debugLog).toHaveNoProblems();
});
