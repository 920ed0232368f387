import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, type Page } from '@playwright/test';
import { ROOT } from '../../scripts/run.js';
import { LogViewer } from '../log-viewer';
import { Consumer, exec, temporaryFolder } from './consumer';
import { INSTALL_TIMEOUT, test } from './fixtures';

const NOT_IN_A_CLONE = new Set(['.git', '.tmp', 'dist', 'node_modules', 'test-results']);

async function expectSearchToBeLogged(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Run' }).click();
  await new LogViewer(page).expectRows(/^query\$: ("")?$/, 'onSearch(cats)', 'query$: cats', 'count: 1');
}

test('the tarball, a plugin, an annotation and a viewer tag make a live log', async ({ app, open, page }) => {
  await open(app);
  await expectSearchToBeLogged(page);
});

test('the app type-checks, and builds with no trace of the package', async ({ app }) => {
  await exec(ROOT, 'npm', 'exec', '--', 'tsc', '--project', app.root);
  await app.npm('exec', '--', 'vite', 'build');
  const assets = join(app.root, 'dist/assets');
  const bundle = readdirSync(assets)
    .map((name) => readFileSync(join(assets, name), 'utf8'))
    .join();
  expect(bundle).toContain('onSearch');
  expect(bundle).not.toMatch(/debuggable|Filter logs/i);
});

test("the app's own Vitest tests can read the log", async ({ app }) => {
  app.write({
    'src/search.test.ts': `
      import { DefaultDebugLogger, InMemoryLogger } from 'debuggable';
      import { expect, test } from 'vitest';
      import { SearchViewModel } from './search';

      test('a search is logged', () => {
        const model = new SearchViewModel();
        const logger = new InMemoryLogger();
        DefaultDebugLogger.current = logger;
        model.onSearch('cats');
        expect(logger.messages).toEqual(['onSearch(cats)', 'query$: cats', 'count: 1']);
      });`,
  });
  expect(await app.vitest()).toMatch(/Tests +1 passed/);
});

test('a git URL installs as the tarball does', async ({ open, page }) => {
  test.setTimeout(INSTALL_TIMEOUT);
  // A repository of its own, so that uncommitted work is tested too.
  const repository = temporaryFolder();
  const app = new Consumer();
  try {
    cpSync(ROOT, repository, {
      recursive: true,
      filter: (path) => join(path, '/') === ROOT || !NOT_IN_A_CLONE.has(basename(path)),
    });
    const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'].flatMap(
      (setting) => ['-c', setting],
    );
    await exec(repository, 'git', 'init');
    await exec(repository, 'git', 'add', '.');
    await exec(repository, 'git', ...settings, 'commit', '--quiet', '--message', 'Copy');

    await app.install(`git+${pathToFileURL(repository).href}`);
    app.reset();
    await open(app);
    await expectSearchToBeLogged(page);
  } finally {
    await app.remove();
    rmSync(repository, { recursive: true, force: true });
  }
});
