import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { App, readFixture } from './support/app.js';
import { eventually, expectInViewer, serve, visit } from './support/browser.js';
import { install } from './support/install.js';

let folder: string;
let dev: string;
beforeAll(async () => {
  folder = await install('next');
  // The dev server asks the npm registry for its latest version, and no setting turns that off.
  const registry = createServer((_, response) => response.writeHead(404).end()).listen(0, '127.0.0.1');
  await once(registry, 'listening');
  const { port } = registry.address() as AddressInfo;
  dev = `npm_config_registry=http://127.0.0.1:${port}/ next dev --hostname`;
  return () => void registry.close();
});

function create(options?: string): App {
  const app = new App(folder, 'recipes/next', 'fixtures/next');
  app.write('app/calc.ts', readFixture('script/src/calc.ts'));
  // Next.js would otherwise ask the network for advisories.
  app.edit('next.config.ts', 'turbopack:', 'experimental: { agentUpgrade: false },\nturbopack:');
  if (options) app.edit('next.config.ts', 'options: {}', `options: ${options}`);
  return app;
}

test('logs to the viewer with no hydration warning, on the server too, and follows edits', async () => {
  const app = create();
  app.edit('app/cart.ts', '@Debuggable', '@Debuggable({ captureStack: true })');
  const { server, url } = await serve(app, dev);
  const { page, problems } = await visit(url);
  // The viewer mounts only after hydration, so from here on a click is handled.
  await expectInViewer(page, 'clicks: 0');
  const button = page.getByRole('button', { name: /^Clicked/ });
  await button.click();
  for (const text of ['clicks: 1', 'total: 1', 'process(clicks + 1) // clicks=0'])
    await expectInViewer(page, text);
  await page.getByRole('log').getByText('add(0)').click();
  await eventually(page.getByText(/app\/Counter\.tsx:14:/)).toBeVisible();
  expect(problems).toEqual([]);

  app.edit('app/calc.ts', 'static double', '/** @Debuggable({ diagram: true }) */ static double');
  await eventually(async () => {
    // An edit this soon after the page's load can come before its hot updates are connected.
    await page.reload();
    await expectInViewer(page, 'clicks: 0');
    await button.click();
    await expectInViewer(page, 'clicks: 1');
    expect(await page.getByRole('log').textContent()).toContain('double(clicks) // clicks=0');
  }).toPass({ timeout: 90_000 });

  await page.goto(`${url}server`);
  await eventually(page.getByText('Total 42', { exact: true })).toBeVisible();
  await expect.poll(server.output).toContain('[Debuggable] total: 42');
  expect(problems).toEqual([]);

  expect((await fetch(`${url}api/fail`, { method: 'POST' })).status).toBe(500);
  await expect.poll(server.output).toMatch(/negative price\n.*app\/cart\.ts:8:26/);
});

test('traces every file to the defaultLogger, and passes on diagnostics', async () => {
  const app = create("{ traceAll: true, defaultLogger: './app/log.ts#appLogger' }");
  app.write('app/log.ts', readFixture('script/src/log.ts'));
  const { server, url } = await serve(app, dev);
  const text = async (path: string): Promise<string> => (await fetch(url + path)).text();
  expect(await text('server')).toContain('<p>Total 42</p>');
  expect(await text('')).toContain('<button>Clicked');
  await expect.poll(server.output).toContain('[App] total: 42');
  expect(server.output()).not.toContain('Error');

  const outputAfterRequest = async (): Promise<string> => (await text('server'), server.output());
  app.edit('app/cart.ts', 'dispose(): void {}', '');
  await expect.poll(outputAfterRequest).toMatch(/cart\.ts:3:1: .*\(no-disposal\)/);
  app.edit('app/cart.ts', '@Debuggable', '@Debuggable({ isSingelton: true })');
  await expect.poll(outputAfterRequest).toMatch(/cart\.ts:3:15: .*\(unknown-option\)/);
  expect((await fetch(`${url}server`)).status).toBe(500);
});

test('builds for production what the bare app builds, with no viewer', async () => {
  const app = create();
  await app.succeed('next build');
  const annotated = app.files('.next/static/chunks');
  const everything = Object.values({ ...annotated, ...app.files('.next/server') }).join();
  expect(everything).toContain('negative price');
  expect(everything.match(/Filter logs|debuggable-viewer|\[Debuggable\]/g)).toBeNull();

  app.remove('.next');
  app.removeAnnotations('app');
  app.edit('app/layout.tsx', /^.*DebuggableLogViewer.*\n/gm, '');
  app.edit('next.config.ts', /^turbopack:[^]*(?=^\};)/m, '');
  await app.succeed('next build');
  expect(annotated).toEqual(app.files('.next/static/chunks'));
});

test('stubs the viewer for a dependency, and names a file whose marker it could not erase', async () => {
  const app = create();
  app.write('node_modules/panel/index.js', "export { DebuggableLogViewer } from 'debuggable/viewer';");
  app.edit('app/layout.tsx', 'debuggable/viewer', 'panel');
  app.edit('next.config.ts', 'experimental:', 'typescript: { ignoreBuildErrors: true }, experimental:');
  app.write('app/required.js', "const { debuggable } = require('debuggable'); debuggable({});");
  app.edit('app/page.tsx', /^/, "import './required';");
  const terminal = await app.succeed('next build');
  expect(terminal.match(/\[debuggable\] .* is in/g)).toContain(
    '[debuggable] A marker from app/required.js is in',
  );
  const everything = Object.values({ ...app.files('.next/static'), ...app.files('.next/server') }).join();
  expect(everything.match(/Filter logs|debuggable-viewer/g)).toBeNull();
});

test('with cacheComponents, a static page may call a marked function, and the entry has the time of day', async () => {
  const app = create('{ enabled: true }');
  app.edit('next.config.ts', 'experimental:', 'cacheComponents: true, experimental:');
  app.remove('app/server');
  app.write(
    'app/page.tsx',
    `import { addListener } from 'debuggable';
    import { Cart } from './cart';
    export default function Page() {
      let time = 0;
      const stop = addListener((entry) => (time = entry.time));
      new Cart().add(41);
      stop();
      return <p>{\`Logged at \${time}.\`}</p>;
    }`,
  );
  const start = Date.now();
  expect(await app.succeed('next build')).toContain('[Debuggable] total: 42');
  const time = Number(/Logged at (\d+)\.</.exec(app.read('.next/server/app/index.html'))?.[1]);
  expect(time).toBeGreaterThanOrEqual(start);
  expect(time).toBeLessThanOrEqual(Date.now());

  const { server, url } = await serve(app, dev);
  const { page, problems } = await visit(url);
  await eventually(page.getByRole('log')).toBeVisible();
  expect(server.output()).toContain('[Debuggable] total: 42');
  expect(server.output()).not.toMatch(/Date\.now|Error/);
  expect(problems).toEqual([]);
});

test('records with no markers under auto, beside a font and server functions, with no warning', async () => {
  const app = create('{ auto: true }');
  app.removeAnnotations('app');
  app.edit('next.config.ts', 'experimental:', 'cacheComponents: true, experimental:');
  const font = 'node_modules/next/dist/next-devtools/server/font/geist-latin.woff2';
  copyFileSync(join(folder, font), join(app.folder, 'app/font.woff2'));
  app.write(
    'app/actions.ts',
    "'use server'; export async function save(data: FormData) { data.get('town'); }",
  );
  app.write(
    'app/page.tsx',
    `import localFont from 'next/font/local';
    import { save } from './actions';
    import { Counter } from './Counter';
    const font = localFont({ src: './font.woff2' });
    async function label(text: string) { 'use cache'; return text; }
    export default async function Page() {
      return <main className={font.className}>
        <Counter />
        <form action={save}><button>{await label('Save')}</button></form>
      </main>;
    }`,
  );
  const { page, problems } = await visit((await serve(app, dev)).url);
  await eventually(page.getByRole('searchbox', { name: 'Filter logs' })).toBeVisible();
  await page.getByRole('button', { name: /^Clicked/ }).click();
  await page.getByRole('button', { name: 'List', exact: true }).click();
  for (const text of ['click(button "Clicked', 'clicks: 1', 'total: 1']) await expectInViewer(page, text);
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  for (const text of ['submit(form, button "Save")', 'POST(/)']) await expectInViewer(page, text);
  expect(problems).toEqual([]);
});
