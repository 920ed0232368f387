import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import debuggable from 'debuggable/vite';
import { createServer, createServerModuleRunner } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from './support/compile.ts';

const loggerUsing = (specifier) => `import { InMemoryLogger } from 'debuggable';
  ${specifier ? `import { settings } from '${specifier}'; export const level = settings.level;` : ''}
  export const appLogger = new InMemoryLogger();`;

async function serve(specifier) {
  const root = mkdtempSync(join(ROOT, '.tmp/logger-'));
  for (const [name, text] of Object.entries({
    'lib/common/env.ts': '/** @Debuggable */ export const settings = { level: 1 };',
    'log.ts': loggerUsing(specifier),
    'main.ts': "import { settings } from '@shared/env'; export * from './log.ts'; settings.level++;",
  })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
    ssr: { external: ['debuggable'] },
    resolve: { alias: { '@shared': join(root, 'lib/common') } },
    plugins: [debuggable({ defaultLogger: './log.ts#appLogger' })],
  });
  onTestFinished(async () => {
    await server.close();
    rmSync(root, { recursive: true });
  });
  return { root, server };
}

/** Runs the app afresh, as a reload of the page does. */
const start = (server) =>
  createServerModuleRunner(server.environments.ssr, { hmr: false }).import('/main.ts');

mkdirSync(join(ROOT, '.tmp'), { recursive: true });

test("a file that the logger's file imports through an alias runs first", async () => {
  const { server } = await serve('@shared/env');
  const { level, appLogger } = await start(server);
  expect([level, appLogger.messages]).toEqual([1, ['level: 2']]);
});

test('so does one that it begins to import while the dev server runs', async () => {
  const { root, server } = await serve();
  expect((await start(server)).appLogger.messages).toEqual(['level: 2']);
  writeFileSync(join(root, 'log.ts'), loggerUsing('./lib/common/env.ts'));
  server.watcher.emit('change', join(root, 'log.ts'));
  const imports = async () => (await server.environments.ssr.transformRequest('/lib/common/env.ts')).deps;
  await expect.poll(imports, { timeout: 20_000 }).not.toContain('/log.ts');
  const { level, appLogger } = await start(server);
  expect([level, appLogger.messages]).toEqual([1, ['level: 2']]);
}, 30_000);
