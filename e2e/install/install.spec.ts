import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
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

async function expectCommandToExplainIt(app: Consumer): Promise<void> {
  expect(await app.npm('exec', '--', 'debuggable', 'why', 'name:count')).toMatch(
    /onSearch\(cats\).*src\/search.ts:\d+[^]*count: 0 → 1/,
  );
}

test('the tarball, a plugin, an annotation and a viewer tag make a live log', async ({ app, open, page }) => {
  await open(app);
  await expectSearchToBeLogged(page);
  await expectCommandToExplainIt(app);
});

test('the command and its MCP server read a file with nothing but the tarball installed', async ({ app }) => {
  test.setTimeout(INSTALL_TIMEOUT);
  const tarball = join(
    app.root,
    readdirSync(app.root).find((name) => name.endsWith('.tgz'))!,
  );
  const file = join(ROOT, 'packages/runtime/test/log-file/version-1.jsonl');
  const bare = new Consumer();
  const client = new Client({ name: 'test', version: '1.0.0' });
  try {
    bare.write({ 'package.json': '{ "private": true }' });
    // React would otherwise come as a peer of the viewer's list library.
    await bare.npm('install', '--legacy-peer-deps', '--prefer-offline', '--no-audit', '--no-fund', tarball);
    expect(['react', 'vite'].filter((name) => existsSync(join(bare.root, 'node_modules', name)))).toEqual([]);
    expect(await exec(bare.root, 'npx', 'debuggable', 'why', 'name:items', '--file', file)).toContain(
      'src/cart.ts:12:3',
    );

    const args = ['debuggable', 'mcp', '--file', file];
    await client.connect(new StdioClientTransport({ command: 'npx', args, cwd: bare.root }));
    const { structuredContent } = await client.callTool({
      name: 'state',
      arguments: { filter: 'name:items' },
    });
    expect(structuredContent).toMatchObject({ logged: ['Cart#1', '  items: ["Café"]  #4'] });
  } finally {
    await client.close();
    await bare.remove();
  }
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
    await expectCommandToExplainIt(app);
  } finally {
    await app.remove();
    rmSync(repository, { recursive: true, force: true });
  }
});
