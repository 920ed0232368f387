import { describe, expect, test } from 'vitest';
import { BUNDLERS } from './bundlers.js';
import { MATRIX, type Stack } from './stacks.js';
import { App } from './support/app.js';
import { install } from './support/install.js';

const VITE_CONFIG = `import debuggable from 'debuggable/vite';
  const plugin = debuggable();
  export default { plugins: [plugin], build: { rollupOptions: { input: 'src/main.tsx' } } };`;

const ROWS = Object.keys(MATRIX) as Stack[];

const TOOLS = [
  ...BUNDLERS.map(({ name, stack, production }) => ({ name, stack, production })),
  ...ROWS.map((stack) => ({ name: 'vite', stack, production: 'vite build' })),
];

const TRACES = /Filter logs|debuggable-viewer|\[Debuggable\]|@Debuggable|__debuggableRecord/g;

async function create(name: string, stack: Stack, files: Record<string, string>): Promise<App> {
  const app = new App(await install(stack), ...(name === 'vite' ? [] : [`recipes/${name}`]));
  if (name === 'vite') app.write('vite.config.js', VITE_CONFIG);
  for (const [path, text] of Object.entries(files)) {
    app.write(path, text);
    if (path.startsWith('node_modules/'))
      app.write(path.replace('index.js', 'package.json'), '{ "main": "index.js" }');
  }
  return app;
}

function outputOf(app: App): string {
  return Object.values(app.files('dist')).join();
}

/** What each `left-in-production` warning says was left, and by which file. */
function leftovers(terminal: string): string[] {
  const warnings = terminal.matchAll(/\[debuggable\] (.*) from (\S+) is in \S+\.js, though/g);
  return [...new Set(Array.from(warnings, ([, what, file]) => `${file}: ${what}`))].sort();
}

describe.each(TOOLS)('$name in $stack', ({ name, stack, production }) => {
  test('stubs the viewer by every road, and raises no alarm for loggers or quoted code', async () => {
    const app = await create(name, stack, {
      'node_modules/imports/index.js': "export { DebuggableLogViewer as imported } from 'debuggable/viewer';",
      'node_modules/requires/index.js':
        "exports.required = require('debuggable/viewer').DebuggableLogViewer;",
      // Taken whole, the package keeps its markers' stand-ins, though nothing uses them.
      'node_modules/loggers/index.js':
        "import * as all from 'debuggable'; export const make = (name) => new all[name]();",
      'src/main.tsx': `import { ConsoleLogger } from 'debuggable';
        import { imported } from 'imports';
        import { make } from 'loggers';
        import { required } from 'requires';
        import { DebuggableLogViewer } from '../../node_modules/debuggable/dist/viewer/index.js';
        const sample = "import { Debuggable } from 'debuggable'; import 'debuggable/internal';";
        const settings = JSON.parse('{}');
        console.log(imported(), required(), DebuggableLogViewer(), settings.debuggable);
        globalThis.kept = [sample, new ConsoleLogger(), make('InMemoryLogger')];`,
    });
    expect(await app.succeed(production)).not.toContain('[debuggable]');
    expect(outputOf(app)).not.toMatch(/Filter logs|debuggable-viewer/);
    const [script] = Object.keys(app.files('dist'));
    expect(await app.succeed(`node ${script}`)).toBe('null null null undefined\n');
  });

  test('names each file that lets instrumentation, a marker or the viewer through', async () => {
    const app = await create(name, stack, {
      'node_modules/marked/index.js':
        "import { debuggable } from 'debuggable'; export const a = debuggable({});",
      'node_modules/required/index.js':
        "const { debuggable } = require('debuggable'); exports.b = debuggable({});",
      'node_modules/built/index.js':
        "import * as _db from 'debuggable/internal'; export const c = _db.createSites({}, []);",
      'src/barrel.ts': "export * from 'debuggable';",
      'src/through-barrel.ts': "import { debuggable } from './barrel'; export const d = debuggable({});",
      'src/main.tsx': `import { a } from 'marked';
        import { b } from 'required';
        import { c } from 'built';
        import { d } from './through-barrel';
        import { DebuggableLogViewer } from '../../node_modules/debuggable/dist/viewer/DebuggableLogViewer.js';
        console.log(a, b, c, d, DebuggableLogViewer);`,
    });
    expect(leftovers(await app.succeed(production))).toEqual([
      '../node_modules/debuggable/dist/viewer/DebuggableLogViewer.js: The viewer',
      'node_modules/built/index.js: Instrumentation',
      'node_modules/marked/index.js: A marker',
      'node_modules/required/index.js: A marker',
      'src/through-barrel.ts: A marker',
    ]);
  });
});

describe.each(ROWS)('Vite in %s', (stack) => {
  const MARKED = `import { Debuggable } from 'debuggable';
    @Debuggable({ isSingleton: true })
    class Job {
      runs = 0;
      run() { return ++this.runs; }
    }
    console.log(new Job().run());`;
  const VIEWER = "import { DebuggableLogViewer } from 'debuggable/viewer'; console.log(DebuggableLogViewer);";
  const WITH_WORKER = {
    'src/job.ts': MARKED,
    'src/main.tsx': "new Worker(new URL('./job.ts', import.meta.url), { type: 'module' });",
  };

  test("builds a worker as it does the bare app's", async () => {
    const app = await create('vite', stack, WITH_WORKER);
    await app.succeed('vite build');
    const annotated = app.files('dist');
    app.removeAnnotations('src');
    app.edit('vite.config.js', '[plugin]', '[]');
    await app.succeed('vite build');
    expect(annotated).toEqual(app.files('dist'));
  });

  test('instruments a worker once, if the app has added the plugin to its workers itself', async () => {
    const app = await create('vite', stack, WITH_WORKER);
    const plugin = 'debuggable({ enabled: true, traceAll: true })';
    app.edit('vite.config.js', '[plugin]', `[${plugin}], worker: { plugins: () => [${plugin}] }`);
    await app.succeed('vite build');
    const worker = Object.keys(app.files('dist')).find((path) => path.includes('job'));
    expect(await app.succeed(`node ${worker}`)).toBe('[Debuggable] run()\n[Debuggable] runs: 1\n1\n');
  });

  test('stays off while a helper dev server uses the same plugin object', async () => {
    const app = await create('vite', stack, { 'src/main.tsx': VIEWER + MARKED, 'src/job.ts': MARKED });
    const helper = `{
      name: 'helper',
      async buildStart() {
        const { createServer } = await import('vite');
        const server = { middlewareMode: true, ws: false, watch: null };
        const optimizeDeps = { noDiscovery: true };
        globalThis.helper = await createServer({ configFile: false, plugins: [plugin], server, optimizeDeps });
      },
      async buildEnd() {
        await globalThis.helper.ssrLoadModule('/src/job.ts');
        await globalThis.helper.close();
      },
    }`;
    app.edit('vite.config.js', '[plugin]', `[plugin, ${helper}]`);
    expect(await app.succeed('vite build')).toContain('[Debuggable] runs: 1');
    expect(outputOf(app).match(TRACES)).toBeNull();
  });

  test('stubs the viewer for a dependency in a server build, which leaves the package external', async () => {
    const app = await create('vite', stack, {
      'node_modules/panel/index.js': VIEWER,
      'src/main.tsx': "import 'panel';",
    });
    app.edit('vite.config.js', 'build:', "ssr: { noExternal: ['panel'] }, build:");
    expect(await app.succeed('vite build --ssr')).not.toContain('[debuggable]');
    expect(outputOf(app)).toContain('debuggable/internal/viewer-stub');
  });
});

describe('a file that esbuild accepts and the parser objects to', () => {
  const HEAD = `import { debuggable } from 'debuggable';
    import { DebuggableLogViewer } from 'debuggable/viewer';
    console.log(debuggable({}), DebuggableLogViewer);`;

  test('is cleaned if the parser can read past the error', async () => {
    const app = await create('vite', 'older', { 'src/main.tsx': `${HEAD} function f(a?: number = 1) {}` });
    expect(await app.succeed('vite build')).not.toContain('[debuggable]');
    expect(outputOf(app).match(TRACES)).toBeNull();
  });

  test('is named if it cannot, and still ships no viewer', async () => {
    const app = await create('vite', 'older', {
      'src/main.tsx': "import './arrow.jsx';",
      'src/arrow.jsx': `${HEAD} globalThis.arrow = () => <b>-></b>;`,
    });
    expect(leftovers(await app.succeed('vite build'))).toEqual(['src/arrow.jsx: A marker']);
    expect(outputOf(app)).not.toContain('Filter logs');
  });
});
