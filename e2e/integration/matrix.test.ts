import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../scripts/run.js';
import { MATRIX } from './stacks.js';
import { App, readFixture } from './support/app.js';
import { eventually, expectInViewer, serve, visit } from './support/browser.js';
import { install } from './support/install.js';

type Row = keyof typeof MATRIX;

const DEV = 'vite --force --strictPort --host';

const FOR_REACT_18 = "{ babel: { plugins: [['babel-plugin-react-compiler', { target: '18' }]] } }";

/** How each major version of the React plugin turns React Compiler on. */
const COMPILER: Record<Row, string> = {
  oldest: FOR_REACT_18,
  older: FOR_REACT_18,
  middle: "{ babel: { plugins: ['babel-plugin-react-compiler'] } }",
  newest: '{ compiler: true }',
};

const CLASS_SETTINGS = [true, false].flatMap((experimentalDecorators) =>
  [true, false].map((useDefineForClassFields) => ({ experimentalDecorators, useDefineForClassFields })),
);

const MARKERS_LOG = [
  'opened: 1',
  'deposit(2.4)',
  'balance: 2.4',
  'get rounded()',
  'note: new',
  'holder: rose',
  'pin: [redacted]',
  'tier: gold',
  'tick()',
  'ticks: 1',
  'card: [redacted]',
].map((message) => `[Debuggable] ${message}\n`);

/** Where the libraries themselves differ from the versions that the samples were written for. */
function adaptToOldest(app: App, samples: string): void {
  // Of the two instances that StrictMode builds, React 18 keeps the second.
  app.edit(`${samples}/react/view-model.tsx`, /^([4-9]\S*) Model /gm, '$1 Model#2 ');

  const cold = `${samples}/rxjs/cold.ts`;
  const imports = `import { defer, Observable, of, Subject, throwError } from 'rxjs';
    import { finalize, map, share, shareReplay, take } from 'rxjs/operators/index.js';`;
  app.edit(cold, /^import .* from 'rxjs';/m, imports);
  app.edit(cold, "'rxjs/webSocket'", "'rxjs/webSocket/index.js'");
  app.edit(cold, 'throwError(() => ', 'throwError(');
}

describe.each(Object.keys(MATRIX) as Row[])('%s', (row) => {
  let folder: string;
  beforeAll(async () => {
    folder = await install(row);
  });

  test('a view model and a store log to the viewer, from the first start on', async () => {
    const { server, url } = await serve(new App(folder, 'recipes/vite', 'fixtures/libraries'), DEV);
    const { page, problems } = await visit(url);
    await page.getByRole('button', { name: 'Search', exact: true }).click();
    await page.getByRole('button', { name: 'Items 0' }).click();
    for (const text of ['onSearch(cats)', 'query$: cats', 'items: 1']) await expectInViewer(page, text);
    expect(problems).toEqual([]);
    expect(server.output()).not.toMatch(/optimized dependencies changed|warn|error/i);
  });

  test('an edit that adds a diagram updates a caller that does not import the file', async () => {
    const app = new App(folder, 'recipes/vite');
    app.write('index.html', '<script type="module" src="/src/main.ts"></script>');
    app.write('src/calc.ts', readFixture('script/src/calc.ts'));
    app.write('src/caller.ts', 'export const callWith = (calc, h) => calc.double(h + 1);');
    app.write(
      'src/main.ts',
      "import { Calc } from './calc'; import { callWith } from './caller'; console.log(callWith(Calc, 2));",
    );
    const { page } = await visit((await serve(app, DEV)).url);
    const logged = async (): Promise<string[]> =>
      (await page.consoleMessages()).map((message) => message.text());
    await expect.poll(logged).toEqual(expect.arrayContaining(['6', '[vite] connected.']));
    app.edit('src/calc.ts', 'static double', '/** @Debuggable({ diagram: true }) */ static double');
    await expect.poll(logged).toContainEqual(expect.stringContaining('double(h + 1) // h=2'));
  });

  test("the app's Vitest tests can read the log", async () => {
    const app = new App(folder, 'recipes/vite', 'fixtures/script');
    app.write(
      'src/counter.test.ts',
      `import { DefaultDebugLogger, InMemoryLogger } from 'debuggable';
      import { expect, test } from 'vitest';
      import { Counter } from './counter';
      test('logs', () => {
        const logger = (DefaultDebugLogger.current = new InMemoryLogger());
        new Counter().add(2);
        expect(logger.messages).toEqual(['add(2)', 'count: 2']);
      });`,
    );
    expect(await app.succeed('vitest run --testTimeout 0')).toMatch(/Tests +1 passed/);
  });

  test("the production build is the bare app's", async () => {
    const app = new App(folder, 'recipes/vite', 'fixtures/libraries');
    await app.succeed('vite build');
    expect(Object.values(app.files('dist')).join()).not.toContain('Filter logs');

    // A viewer may leave an empty stub, so the comparison is made without it.
    app.edit('src/main.tsx', /^.*DebuggableLogViewer.*\n/gm, '');
    await app.succeed('vite build');
    const annotated = app.files('dist');
    app.removeAnnotations('src');
    app.edit('vite.config.ts', 'debuggable(), ', '');
    await app.succeed('vite build');
    expect(annotated).toEqual(app.files('dist'));
  });

  test.each(['annotated', 'traced'])('React Compiler still memoizes %s components', async (how) => {
    const app = new App(folder, 'recipes/vite', 'fixtures/compiler');
    app.write('index.html', readFixture('libraries/index.html'));
    app.edit('vite.config.ts', 'react()', `react(${COMPILER[row]})`);
    if (how === 'traced') {
      app.removeAnnotations('src');
      app.edit('vite.config.ts', 'debuggable()', 'debuggable({ traceAll: true })');
    }
    const { page, problems } = await visit((await serve(app, DEV)).url);
    await eventually(page.getByRole('button')).toHaveCount(3);
    for (const button of await page.getByRole('button').all())
      await button.click({ clickCount: 2, delay: 20 });

    // A bar for each render of the child.
    await eventually(page.locator('p')).toHaveText(['state 2 |', 'reducer 2 |', 'uncompiled 2 |||']);
    const logged = (await page.consoleMessages()).map((message) => message.text());
    for (const text of ['count: 2', 'dispatch(1)', 'sum: 2'])
      expect(logged).toContain(`[Debuggable] ${text}`);
    expect(problems).toEqual([]);
  });

  test('under auto, React Compiler still memoizes, and a click is the cause of what follows it', async () => {
    const app = new App(folder, 'recipes/vite', 'fixtures/compiler');
    app.write('index.html', readFixture('libraries/index.html'));
    app.write('src/main.tsx', readFixture('auto/main.tsx'));
    app.removeAnnotations('src');
    app.edit('vite.config.ts', 'react()', `react(${COMPILER[row]})`);
    app.edit('vite.config.ts', 'debuggable()', 'debuggable({ auto: true })');
    const { server, url } = await serve(app, DEV);
    const { page, problems } = await visit(url);
    await eventually(page.getByRole('searchbox', { name: 'Filter logs' })).toBeVisible();
    for (const button of await page.locator('p button').all())
      await button.click({ clickCount: 2, delay: 20 });
    await eventually(page.locator('#root p')).toHaveText([
      'state 2 |',
      'reducer 2 |',
      'uncompiled 2 |||',
      'async 2 4 |',
    ]);

    await page.getByRole('button', { name: 'List', exact: true }).click();
    await page.getByRole('button', { name: 'Clear' }).click();
    await page.locator('#root p button').last().click();
    const rows = page.getByRole('log').getByRole('option');
    await eventually(rows.locator('.message')).toHaveText([
      'click(button "|")',
      'add()',
      'count: 3',
      /^render: /,
      'useEffect(count)',
      'double: 6',
      /^render: /,
    ]);
    expect(await rows.evaluateAll((all) => all.map((it) => it.dataset.depth).join())).toBe('0,1,2,3,3,4,5');
    expect(problems).toEqual([]);
    expect(
      (await page.consoleMessages()).filter((message) => message.text().includes('[Debuggable]')),
    ).toEqual([]);
    expect(server.output()).not.toMatch(/optimized dependencies changed|warn|error/i);

    // The viewer outlives the app.
    await page.getByRole('button', { name: 'Crash' }).click();
    await eventually(page.locator('#root')).toBeEmpty();
    await expectInViewer(page, 'click(button "Crash")');

    await app.succeed('vite build');
    const withPlugin = app.files('dist');
    app.edit('vite.config.ts', 'debuggable({ auto: true }), ', '');
    await app.succeed('vite build');
    expect(withPlugin).toEqual(app.files('dist'));
  });

  test.each(CLASS_SETTINGS)('the markers type-check and log with %j', async (settings) => {
    const app = new App(folder, 'fixtures/markers');
    const compilerOptions = { ...settings, strict: true, target: 'ES2022', module: 'NodeNext', types: [] };
    app.write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['src'] }));
    await app.succeed('tsc --noEmit');

    app.write('run.js', readFixture('compile/run.js'));
    // Without define semantics, a field with no initial value is not there to be watched.
    const log = MARKERS_LOG.filter((line) => settings.useDefineForClassFields || !line.includes('note'));
    for (const compiler of ['vite', 'tsc'])
      expect(await app.succeed(`node run.js ${compiler}`)).toBe(log.join(''));
  });

  test("the transform's RxJS, Zustand and React samples pass, under auto too", async () => {
    const app = new App(folder, 'fixtures/samples');
    const tests = 'packages/transform/test';
    for (const part of [
      'support',
      'samples/react',
      'samples/rxjs',
      'samples/zustand',
      'samples.test.ts',
      'samples-react.test.ts',
      'samples-auto.test.ts',
      'auto/support.ts',
      'auto/react.test.ts',
      'auto/causes.test.ts',
      'auto/renders.test.ts',
    ])
      cpSync(join(ROOT, tests, part), join(app.folder, tests, part), { recursive: true });
    if (MATRIX[row].react.startsWith('18.')) adaptToOldest(app, `${tests}/samples`);
    expect(await app.succeed('vitest run --no-file-parallelism --testTimeout 0')).toMatch(
      /Test Files +6 passed/,
    );
  });
});
