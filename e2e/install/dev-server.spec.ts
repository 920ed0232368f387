import { expect, type Page } from '@playwright/test';
import type { LogEntry } from 'debuggable';
import { LogViewer } from '../log-viewer';
import { test } from './fixtures';

const STORE = `
  import { create } from 'zustand';

  export const edition = 0;

  /** @Debuggable */
  export const useClicks = create((set) => ({
    clicks: 0,
    click: () => set((state) => ({ clicks: state.clicks + 1 })),
  }));`;

/** An App.tsx with a viewer, and a button that runs `action`. */
function appThatRuns(imports: string, action: string): string {
  return `${imports}
import { DebuggableLogViewer } from 'debuggable/viewer';
export function App() {
  return <><button onClick={() => ${action}}>Run</button><DebuggableLogViewer /></>;
}`;
}

function run(page: Page): Promise<void> {
  return page.getByRole('button', { name: 'Run' }).click();
}

/** A list that gains the URL of each full page load. */
function pageLoads(page: Page): string[] {
  const loads: string[] = [];
  page.on('request', (request) => request.isNavigationRequest() && loads.push(request.url()));
  return loads;
}

/** A module that keeps every entry in `window.heard`. */
const LISTENER = `
  import { addListener } from 'debuggable';
  window.heard = [];
  addListener((entry) => window.heard.push(entry));`;

function heard(page: Page): Promise<Pick<LogEntry, 'message' | 'owner' | 'stack'>[]> {
  return page.evaluate('heard.splice(0).map(({ message, owner, stack }) => ({ message, owner, stack }))');
}

test('the first start with only comment markers needs no reload, and has one runtime', async ({
  app,
  open,
  page,
}) => {
  app.write({
    'src/search.ts': '',
    'src/store.ts': STORE,
    // Loaded late, so that its helpers are asked for after the dependencies were bundled.
    'src/Late.tsx': `
      import { useState } from 'react';
      /** @Debuggable */
      export default function Late() {
        const [arrived] = useState(true);
        return String(arrived);
      }`,
    'src/App.tsx': `
      import { DebuggableLogViewer } from 'debuggable/viewer';
      import { lazy } from 'react';
      import { useClicks } from './store';
      const Late = lazy(() => import('./Late'));
      export function App() {
        const { clicks, click } = useClicks();
        return <><button onClick={() => click()}>Run</button>{clicks > 0 && <Late />}<DebuggableLogViewer /></>;
      }`,
  });
  const loads = pageLoads(page);
  const scripts: Promise<string>[] = [];
  page.on(
    'response',
    (response) => response.request().resourceType() === 'script' && scripts.push(response.text()),
  );

  await open(app);
  await run(page);
  await new LogViewer(page).expectRows('clicks: 0', 'click()', 'clicks: 1', 'arrived: true');

  expect(app.terminal).not.toMatch(/optimized|reloading/i);
  expect(loads).toHaveLength(1);
  const counters = (await Promise.all(scripts)).filter((script) => script.includes('++lastSequence'));
  expect(counters).toHaveLength(1);
});

test('Fast Refresh keeps the state of an annotated component', async ({ app, open, page }) => {
  app.write({
    'src/App.tsx': `
      import { DebuggableLogViewer } from 'debuggable/viewer';
      import { useState } from 'react';
      /** @Debuggable */
      export function App() {
        const [count, setCount] = useState(0);
        return <><h1>Before {count}</h1><button onClick={() => setCount(count + 1)}>Run</button><DebuggableLogViewer /></>;
      }`,
  });
  await open(app);
  await run(page);
  await expect(page.getByRole('heading', { name: 'Before 1' })).toBeVisible();

  await app.edit('src/App.tsx', 'Before', 'After');
  await expect(page.getByRole('heading', { name: 'After 1' })).toBeVisible();
  // This edit moves the hook, and with it the positions in the generated code.
  await app.edit('src/App.tsx', 'App() {', "App() {\n const title = 'Moved';\n document.title = title;");
  await expect(page).toHaveTitle('Moved');

  await run(page);
  await expect(page.getByRole('heading', { name: 'After 2' })).toBeVisible();
  await new LogViewer(page).expectRows('count: 0', 'count: 1', 'count: 2');
});

test('Fast Refresh keeps a state with no setter, or with annotated code in its initializer', async ({
  app,
  open,
  page,
}) => {
  app.write({
    'src/App.tsx': `
      import { debuggable } from 'debuggable';
      import { DebuggableLogViewer } from 'debuggable/viewer';
      import { useState } from 'react';
      /** @Debuggable */
      export function App() {
        const [plain] = useState(() => ({ runs: 0 }));
        const [model, setModel] = useState(() => debuggable({ clicks: 0, click() { this.clicks++; } }));
        const click = () => { plain.runs++; model.click(); };
        return <><h1>Before {plain.runs} {model.clicks}</h1><button onClick={click}>Run</button><DebuggableLogViewer /></>;
      }`,
  });
  await open(app);
  await run(page);
  await app.edit('src/App.tsx', "from 'react';", "from 'react';\n/** @Debuggable */ function added() {}");
  await app.edit('src/App.tsx', 'Before', 'After');
  await expect(page.getByRole('heading', { name: 'After 1 1' })).toBeVisible();
});

test("ten hot reloads of a store's module leave one owner, and one entry for a change", async ({
  app,
  open,
  page,
}) => {
  app.write({
    'src/listener.ts': LISTENER,
    'src/store.ts': STORE,
    'src/App.tsx': `
      import './listener';
      import { DebuggableLogViewer } from 'debuggable/viewer';
      import { edition, useClicks } from './store';
      export function App() {
        const { click } = useClicks();
        return <><h1>Edition {edition}</h1><button onClick={() => click()}>Run</button><DebuggableLogViewer /></>;
      }`,
  });
  const loads = pageLoads(page);
  await open(app);
  for (let edition = 0; edition <= 10; edition++) {
    if (edition > 0) await app.edit('src/store.ts', `edition = ${edition - 1};`, `edition = ${edition};\n`);
    await expect(page.getByRole('heading', { name: `Edition ${edition}` })).toBeVisible();
  }
  const [first] = await heard(page);

  await run(page);
  expect(await heard(page)).toEqual([
    { message: 'click()', owner: first!.owner },
    { message: 'clicks: 1', owner: first!.owner },
  ]);
  expect(loads).toHaveLength(1);
  await expect(await new LogViewer(page).liveOwners('useClicks')).toHaveCount(1);
});

test("a thrown error's stack and a captured stack lead to the original lines", async ({
  app,
  open,
  page,
}) => {
  const vault = [
    "import { Debuggable } from 'debuggable';",
    'interface Erased {',
    '  byTheCompiler: true;',
    '}',
    '@Debuggable({ isSingleton: true, captureStack: true })',
    'export class Vault {',
    '  tries = 0;',
    '  open(): void {',
    '    this.tries++; this.check();',
    '  }',
    '  check(): void {',
    "    this.tries++; throw new Error('Locked');",
    '  }',
    '}',
  ];
  app.write({
    'src/listener.ts': LISTENER,
    'src/vault.ts': vault.join('\n'),
    'src/App.tsx': appThatRuns("import './listener'; import { Vault } from './vault';", 'new Vault().open()'),
  });
  // Vite then maps the page's uncaught errors through the source maps, and prints them.
  await app.edit('vite.config.ts', 'plugins:', 'server: { forwardConsole: true }, plugins:');
  await open(app);
  await run(page);

  await expect
    .poll(() => app.terminal)
    .toMatch(/Locked[^]*src\/vault\.ts:12:2[45][^]*src\/vault\.ts:9:2[34]/);
  const { stack = '' } = (await heard(page)).find(({ message }) => message === 'check()')!;
  const [caller, callersCaller] = stack.split('\n');
  expect(caller).toMatch(/open \(src\/vault\.ts:9:24\)$/);
  expect(callersCaller).toMatch(/src\/App\.tsx:4:\d+\)?$/);
  expect(stack).not.toContain('debuggable');
});

test("a warning reaches Vite's terminal, and an error its overlay too, until it is fixed", async ({
  app,
  open,
  page,
}) => {
  await app.edit('src/search.ts', 'dispose() {}', '');
  await open(app);
  await expect(page.getByRole('button', { name: 'Run' })).toBeVisible();
  await expect.poll(() => app.terminal).toMatch(/warning[^]*isSingleton/i);
  expect(app.terminal).toMatch(/src\/search\.ts:[45]:/);

  await app.edit('src/search.ts', '@Debuggable', '@Debuggable({ isSingelton: true })');
  const overlay = page.locator('vite-error-overlay');
  await expect(overlay).toContainText(/did you mean.*isSingleton/i);
  await expect(overlay).toContainText('src/search.ts:4:15');
  await expect(overlay).toContainText('@Debuggable({ isSingelton: true })');
  expect(app.terminal).toMatch(/did you mean.*isSingleton/i);

  await app.edit('src/search.ts', 'isSingelton', 'isSingleton');
  await expect(overlay).toHaveCount(0);
});

test('a call in another file follows as `diagram: true` is added and removed', async ({
  app,
  open,
  page,
}) => {
  app.write({
    'src/calc.ts': `
      /** @Debuggable({ isSingleton: true }) */
      export class Calc {
        static process(sum: number) { return sum; }
      }
      document.title = 'Edition 1';`,
    // The call site does not import the class, so no ordinary hot update would transform it again.
    'src/caller.ts': 'export const callWith = (calc, h, f) => calc.process(h + f);',
    'src/App.tsx': appThatRuns(
      "import { Calc } from './calc'; import { callWith } from './caller';",
      'callWith(Calc, 123, 456)',
    ),
  });
  const viewer = new LogViewer(page);

  async function expectCall(edition: number, message: string): Promise<void> {
    await expect(page).toHaveTitle(`Edition ${edition}`);
    // The edit may arrive in more than one update.
    await expect(async () => {
      await viewer.clear();
      await run(page);
      await expect(viewer.rows).toHaveCount(1);
      expect(await viewer.rows.textContent()).toContain(message);
    }).toPass();
  }

  await open(app);
  await expectCall(1, 'process(579)');

  await app.edit('src/calc.ts', /(isSingleton: true)([^]*)Edition 1/, '$1, diagram: true$2Edition 2');
  await expectCall(2, 'process(h + f) // h=123, f=456');

  await app.edit('src/calc.ts', /, diagram: true([^]*)Edition 2/, '$1Edition 3');
  await expectCall(3, 'process(579)');
});
