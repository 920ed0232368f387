import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { BUNDLERS } from './bundlers.js';
import { App } from './support/app.js';
import { expectInViewer, visit } from './support/browser.js';
import { install } from './support/install.js';

const EXECUTE = 'node --enable-source-maps dist/main.js';
const DIAGRAM = '/** @Debuggable({ diagram: true }) */';

describe.each(BUNDLERS)('$name in $stack', ({ name, stack, config, ...commands }) => {
  let folder: string;
  beforeAll(async () => {
    folder = await install(stack);
  });

  function create(fixture: string, options?: string): App {
    const app = new App(folder, `recipes/${name}`, `fixtures/${fixture}`);
    if (options) app.edit(config, 'debuggable()', `debuggable(${options})`);
    return app;
  }

  test('logs in development, with diagrams across files, and maps a stack to the source', async () => {
    const app = create('script');
    expect(await app.succeed(commands.development)).not.toMatch(/warn|\(!\)/i);
    const output = await app.succeed(EXECUTE);
    expect(output.split('\n').slice(0, 6)).toEqual([
      '[Debuggable] add(2)',
      '[Debuggable] count: 2',
      '[Debuggable] theme: dark',
      '[Debuggable] process(h + f) // h=123, f=456',
      'result 1245 1',
      '[Debuggable] add(-1)',
    ]);
    expect(output).toMatch(/^RangeError: negative step\n.*src\/counter\.ts:11:25/m);
  });

  test('builds for production what the bare app builds without the plugin', async () => {
    const app = create('script');
    await app.succeed(commands.production);
    const annotated = app.files('dist');
    expect(await app.succeed(EXECUTE)).toMatch(/^result 1245 1\n.*\n.*src\/counter\.ts:11:/);

    app.remove('dist');
    app.removeAnnotations('src');
    app.edit(config, /debuggable\(\),?/, '');
    await app.succeed(commands.production);
    expect(annotated).toEqual(app.files('dist'));
  });

  test('records with no markers under auto, and leaves that out of production', async () => {
    const app = create('script', "{ auto: true, defaultLogger: './src/log.ts#appLogger' }");
    const logger = app.read('src/log.ts');
    app.removeAnnotations('src');
    app.write('src/log.ts', logger);
    await app.succeed(commands.development);
    expect(await app.succeed(EXECUTE)).toContain('[App] add(2)\n[App] calls: 1\n[App] count: 2\n');

    app.remove('dist');
    await app.succeed(commands.production);
    const withPlugin = app.files('dist');
    app.remove('dist');
    app.edit(config, /debuggable\(\{.*?\}\),?/, '');
    await app.succeed(commands.production);
    expect(withPlugin).toEqual(app.files('dist'));
  });

  test('is off where the mode is unknown, and can be turned on there with no warning', async () => {
    for (const [options, isOn] of [
      [undefined, false],
      ['{ enabled: true }', true],
    ] as const) {
      const app = create('script', options);
      app.write(config, app.read(config).replace(/^ {2}(?:transform|define): .*\n/m, ''));
      expect(await app.succeed(commands.undecided)).not.toContain('enabled-in-production');
      expect((await app.succeed(EXECUTE)).includes('count: 2')).toBe(isOn);
    }
  });

  test('warns when forced on in production, and logs to the defaultLogger', async () => {
    const app = create('script', "{ enabled: true, defaultLogger: './src/log.ts#appLogger' }");
    expect(await app.succeed(commands.production)).toMatch(/personal data[^]*enabled-in-production/);
    expect(await app.succeed(EXECUTE)).toContain('[App] count: 2');
  });

  test('passes on a warning and an error, each with its place and frame', async () => {
    const app = create('script');
    app.edit('src/counter.ts', '({ isSingleton: true })', '');
    const warned = await app.succeed(commands.development);
    expect(warned).toMatch(/warning|\(!\)|debuggable plugin/i);
    for (const part of ['(no-disposal)', 'counter.ts', '3 | @Debuggable']) expect(warned).toContain(part);

    app.edit('src/counter.ts', '@Debuggable', '@Debuggable({ isSingelton: true })');
    const { exitCode, output } = await app.run(commands.production);
    expect(exitCode).not.toBe(0);
    expect(output).toMatch(/counter\.ts\W+3:15/);
    for (const part of ['"isSingleton"', '(unknown-option)', '3 | @Debuggable'])
      expect(output).toContain(part);
  });

  test.each([
    ['{ enable: true }', '"enable" is not an option'],
    ["{ defaultLogger: './src/log.ts#missing' }", '(unresolved-logger)'],
  ])('refuses %s', async (options, message) => {
    const { exitCode, output } = await create('script', options).run(commands.development);
    expect(output).toContain(message);
    expect(exitCode).not.toBe(0);
  });

  test('rewrites an unchanged caller when an edit in watch mode adds a diagram', async () => {
    const app = create('script');
    app.edit('src/calc.ts', DIAGRAM, '');
    app.start(commands.watch);
    const output = async (): Promise<string> => (await app.run(EXECUTE)).output;
    await expect.poll(output).toContain('result 1245');

    app.edit('src/calc.ts', 'static double', `${DIAGRAM} static double`);
    await expect.poll(output).toContain('double(f - h) // f=456, h=123');
    app.edit('src/calc.ts', 'static process', `${DIAGRAM} static process`);
    await expect.poll(output).toContain('process(h + f) // h=123, f=456');

    app.write('src/square.ts', `${DIAGRAM}\nexport function square(value: number) { return value ** 2; }`);
    app.write(
      'src/total.ts',
      "import { square } from './square';\nexport const total = (h: number) => square(h);",
    );
    await expect.poll(output).toContain('square(h) // h=123');
  });

  test("rewrites an unchanged file when the defaultLogger's file begins to import it in watch mode", async () => {
    const app = create('script', "{ defaultLogger: './src/log.ts#appLogger' }");
    app.start(commands.watch);
    const output = async (): Promise<string> => (await app.run(EXECUTE)).output;
    await expect.poll(output).toContain('[App] count: 2');

    // If calc.ts still imported the logger, the logger's file would run first, and find no class.
    app.edit('src/log.ts', "'App' });", "`App ${Calc.double(2)}` });\nimport { Calc } from './calc';");
    await expect.poll(output).toContain('[App 4] count: 2');
  });

  test('shows the viewer in development, and leaves it out in production', async () => {
    const app = create('page');
    expect(await app.succeed(commands.development)).not.toMatch(/warn|\(!\)/i);
    const { page, problems } = await visit(pathToFileURL(join(app.folder, 'index.html')).href);
    await page.getByRole('button', { name: 'Clicked 0' }).click();
    await expectInViewer(page, 'clicks: 1');

    await app.succeed(commands.production);
    expect(app.read('dist/main.js')).not.toMatch(/Filter logs|debuggable-viewer|\[Debuggable\]/);
    await page.reload();
    await page.getByRole('button', { name: 'Clicked 0' }).click();
    expect(await page.locator('body').innerText()).toBe('Clicked 1');
    expect(problems).toEqual([]);
  });
});
