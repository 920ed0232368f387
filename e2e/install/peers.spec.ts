import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect } from '@playwright/test';
import { parseLog } from 'debuggable';
import { launchOptions } from '../../scripts/chromium.js';
import { ROOT } from '../../scripts/run.js';
import { LogViewer } from '../log-viewer';
import { exec, pinned, type Consumer } from './consumer';
import { INSTALL_TIMEOUT, test } from './fixtures';

test.describe.configure({ timeout: INSTALL_TIMEOUT });

/** The code block of a page of the manual that starts with this file's name. */
function recipe(page: string, file: string): string {
  const blocks = readFileSync(join(ROOT, 'docs', page), 'utf8').split(/^```.*\n/m);
  const block = blocks.find((code) => code.startsWith(`// ${file}\n`));
  if (block === undefined) throw new Error(`docs/${page} has no recipe for ${file}.`);
  return block;
}

function load(app: Consumer, entry: string): Promise<string> {
  return exec(app.root, 'node', '--input-type=module', '--eval', `import '${entry}'`);
}

function add(app: Consumer, ...names: string[]): Promise<string> {
  return app.npm('install', '--prefer-offline', '--no-audit', '--no-fund', ...names.map(pinned));
}

function typeCheck(app: Consumer): Promise<string> {
  return exec(ROOT, 'npm', 'exec', '--', 'tsc', '--project', app.root, '--skipLibCheck');
}

test("the manual's Vitest recipe passes", async ({ app }) => {
  app.write({ 'src/search.test.ts': recipe('testing.md', 'src/search.test.ts') });
  expect(await app.vitest()).toMatch(/Tests +1 passed/);
});

test('debuggable/playwright names its peer, runs the recipe, and attaches the log of a failure', async ({
  app,
  page,
}, info) => {
  await expect(load(app, 'debuggable/playwright')).rejects.toThrow('npm install --save-dev @playwright/test');
  await add(app, '@playwright/test');

  const baseURL = await app.serve(info.project.metadata.firstPort);
  const config = {
    reporter: [['json', { outputFile: 'src/report.json' }]],
    workers: 1,
    timeout: 0,
    expect: { timeout: 60_000 },
  };
  const failing = `
    import { test } from './fixtures';
    test('fails', async ({ page, user }) => {
      await page.goto('/');
      await page.getByRole('button', { name: 'Run' }).click();
      throw new Error(user);
    });`;
  app.write({
    'playwright.config.js': `export default ${JSON.stringify({ ...config, use: { baseURL, launchOptions: launchOptions() } })};`,
    'src/search.spec.ts': recipe('testing.md', 'src/search.spec.ts'),
    'src/fixtures.ts': recipe('testing.md', 'src/fixtures.ts'),
    'src/failing.spec.ts': failing,
    // Playwright compiles the tests of such a package to CommonJS.
    'src/required/package.json': '{ "type": "commonjs" }',
    'src/required/search.spec.ts': recipe('testing.md', 'src/search.spec.ts'),
  });
  await typeCheck(app);
  await expect(app.npm('exec', '--', 'playwright', 'test')).rejects.toThrow();

  const report = JSON.parse(readFileSync(join(app.root, 'src/report.json'), 'utf8'));
  expect(report.errors).toEqual([]);
  const results = report.suites.map((suite: any) => suite.specs[0].tests[0].results[0]);
  const logs = results.map(({ attachments }: any) =>
    attachments.find(({ name }: any) => name === 'debuggable-log.jsonl'),
  );
  expect(results).toMatchObject([
    { status: 'failed', error: { message: 'Error: daisy' } },
    { status: 'passed' },
    { status: 'passed' },
  ]);
  expect(logs.slice(1)).toEqual([undefined, undefined]);
  expect(parseLog(readFileSync(logs[0].path)).warnings).toEqual([]);

  await page.goto(baseURL);
  const viewer = new LogViewer(page);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), viewer.button('Import').click()]);
  await chooser.setFiles(logs[0].path);
  await viewer.expectRows(/^query\$/, 'onSearch(cats)', 'query$: cats', 'count: 1');
});

test('debuggable/otel names its peer, and the recipe exports spans from a browser and from Node', async ({
  app,
  open,
  page,
}) => {
  // npm hoists the MCP server's copy of the peer. Under pnpm an app has none, as here once that copy is removed.
  rmSync(join(app.root, 'node_modules/@opentelemetry/api'), { recursive: true, force: true });
  await expect(load(app, 'debuggable/otel')).rejects.toThrow(/npm install .*@opentelemetry\/api/);
  await add(
    app,
    ...['api', 'sdk-trace-base', 'exporter-trace-otlp-http'].map((it) => `@opentelemetry/${it}`),
  );

  const bodies: string[] = [];
  const receiver = createServer(async (request, response) => {
    if (request.method === 'POST') bodies.push(await text(request));
    response
      .writeHead(200, { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' })
      .end();
  });
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const spans = (): unknown[] =>
    bodies.splice(0).flatMap((body) => JSON.parse(body).resourceSpans[0].scopeSpans[0].spans);
  const search = { name: 'SearchViewModel.onSearch', events: [{}, { name: 'SearchViewModel.count' }] };
  try {
    const address = `127.0.0.1:${(receiver.address() as AddressInfo).port}`;
    const tracing = recipe('opentelemetry.md', 'src/tracing.ts');
    expect(tracing).toContain('localhost:4318');
    app.write({
      'src/tracing.ts': tracing.replace('localhost:4318', address),
      'src/run.ts': `
        import { provider } from './tracing';
        import { SearchViewModel } from './search';
        export async function run() {
          new SearchViewModel().onSearch('cats');
          await provider.forceFlush();
        }`,
      'src/main.tsx': `import { run } from './run'; void run();`,
      'src/run.test.ts': `import { test } from 'vitest'; import { run } from './run'; test('runs', run);`,
    });
    await typeCheck(app);

    await app.vitest();
    expect(spans()).toMatchObject([{ name: 'SearchViewModel.query$' }, search]);

    await open(app);
    await expect.poll(() => bodies.length).toBe(1);
    await page.close();
    expect(spans()).toMatchObject([{ name: 'SearchViewModel.query$' }, search]);
  } finally {
    receiver.close().closeAllConnections();
  }
});
