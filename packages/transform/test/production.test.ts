import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import debuggable from 'debuggable/vite';
import { build } from 'vite';
import { afterAll, expect, test, vi } from 'vitest';
import { importFile, ROOT } from './support/compile.ts';

// Vitest's own value would make Vite build for development.
vi.stubEnv('NODE_ENV', 'production');

mkdirSync(join(ROOT, '.tmp'), { recursive: true });
const root = mkdtempSync(join(ROOT, '.tmp/production-'));
afterAll(() => rmSync(root, { recursive: true }));

async function bundle(files, { plugins = [debuggable()], minify = true, external = [] } = {}) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  const { output } = await build({
    root,
    plugins,
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      minify,
      rolldownOptions: { input: join(root, 'main.tsx'), external, preserveEntrySignatures: 'strict' },
    },
  });
  return output.map((chunk) => chunk.code).join('\n');
}

/** What is between « and » is in the annotated app only. */
const APP = `«/** @file:Debuggable */
import { Debuggable, debuggable as track, IgnoreDebuggable, Redact } from 'debuggable';
import * as markers from 'debuggable';
import { logger } from './log.ts';
»import { «context, »label } from './label.ts';
import { useState } from 'react';
import { BehaviorSubject } from 'rxjs';
import { create } from 'zustand';

«@Debuggable({ logger, context, diagram: true })
»export class Model {
  query$ = new BehaviorSubject(label);
  «@IgnoreDebuggable »ticks = 0;
  «@Redact »#pin = 0;
  /**
   * Searches.«
   * @FocusDebuggable»
   */
  «@markers.Debuggable »async search(«/** @Redact */ »query: string) {
    this.query$.next(await query + this.#pin++);
  }
}

export const useCart = «track(»create(() => ({ «/** @IgnoreDebuggable */ »items: [] }))«, { logger })»;
export const settings = «track(»{ theme: 'light' }«)»;
export const run = «track(»() => new Model().search(label + label)«)»;
export const make = () => «track»({ count: 0 });
export const sum = 2 * «track»(label.length + 1);

«// @Debuggable({ name: 'Counter' })
»export function Counter() {
  const [count] = useState(0);
  return <b>{count}</b>;
}
export default «track(»{ value: 1 }«)»;
`;
const OTHERS = {
  'log.ts': "console.log('the logger module ran'); export const logger = () => {};",
  'label.ts': 'export const label = String(Date.now()); export const context = {};',
};

test.each([true, false])(
  'the annotated bundle is the bare one, byte for byte (minify: %s)',
  async (minify) => {
    const bare = await bundle(
      { ...OTHERS, 'main.tsx': APP.replace(/«[^»]*»/g, '') },
      { plugins: [], minify },
    );
    const annotated = await bundle(
      { 'main.tsx': APP.replace(/[«»]/g, '') },
      { plugins: [debuggable({ traceAll: true })], minify },
    );
    expect(bare).toContain('query$');
    expect(annotated).toBe(bare);
  },
);

test('the viewer is an empty stub, however it is imported', async () => {
  const code = await bundle(
    {
      'barrel.ts': "export * from 'debuggable/viewer';",
      'main.tsx': `import { DebuggableLogViewer } from 'debuggable/viewer';
        import * as barrel from './barrel.ts';
        export const Alone = () => { return <DebuggableLogViewer position="right" />; };
        export const Guarded = ({ on }) => <p>{on && <barrel.DebuggableLogViewer />}</p>;
        export const lazy = () => import('debuggable/viewer');`,
    },
    { external: [/^react/] },
  );
  expect(code.length).toBeLessThan(2500);
  expect(code).not.toMatch(/Filter logs|attachShadow/);
});

test('a logger that the app uses keeps working, and brings no other', async () => {
  const code = await bundle({
    'main.tsx': "import { InMemoryLogger } from 'debuggable'; export const logger = new InMemoryLogger();",
  });
  expect(code.length).toBeLessThan(400);
  writeFileSync(join(root, 'out.mjs'), code);
  const { logger } = await importFile(join(root, 'out.mjs'));
  logger.log({ message: 'kept' });
  expect(logger.messages).toEqual(['kept']);
});

test("the manual's guard removes the logger set-up", async () => {
  const manual = readFileSync(join(ROOT, 'docs/production.md'), 'utf8');
  const snippet = /```ts\n(import \{[^`]*import\.meta\.env\.DEV[^`]*)```/.exec(manual)[1];
  expect(await bundle({ 'main.tsx': `${snippet}\nexport const kept = 1;` })).toBe(
    await bundle({ 'main.tsx': 'export const kept = 1;' }),
  );
});

test('an import that only loads the runtime early is left out', async () => {
  const main = 'export const name = "fern";';
  const bare = await bundle({ 'main.tsx': main });
  expect(await bundle({ 'main.tsx': `import 'debuggable/internal';\n${main}` })).toBe(bare);
});
