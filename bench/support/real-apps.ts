import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import debuggable, { type PluginOptions } from 'debuggable/vite';
import { globSync } from 'tinyglobby';
import { createServer } from 'vite';

const BENCH = join(process.cwd(), 'bench');

/** The packages of each app that are served from the source that they ship, as if it were the app's own. */
const SOURCES = { board: ['@xyflow/react', '@xyflow/system'], admin: ['ra-core'] };

export type AppName = keyof typeof SOURCES;

export interface ServedApp {
  readonly url: string;
  close(): Promise<void>;
}

/** What a package imports is found only as it runs, and Vite would then reload the page. */
function dependenciesOf(name: string): string[] {
  const cwd = join(BENCH, 'node_modules', name, 'src');
  const files = globSync('**/*.{ts,tsx}', {
    cwd,
    absolute: true,
    ignore: ['**/*.{spec,stories,d}.*', '**/test-ui'],
  });
  const imports = files.flatMap((file) => [
    ...readFileSync(file, 'utf8').matchAll(/^(?:import (?!type)|\}).*from '([^.'][^']*)'/gm),
  ]);
  return [...new Set(imports.map(([, specifier]) => specifier!))].filter((it) => !it.startsWith('@xyflow/'));
}

/** Starts Vite's dev server for an app, under `auto` or with no plugin. Its cache is emptied, unless `isCached`. */
export async function serveApp(
  name: AppName,
  options: PluginOptions | 'plain',
  isCached = false,
): Promise<ServedApp> {
  const packages = SOURCES[name];
  const auto = [`apps/${name}`, ...packages.map((it) => `node_modules/${it}/src`)];
  const server = await createServer({
    root: BENCH,
    configFile: false,
    logLevel: 'warn',
    cacheDir: join(
      BENCH,
      `node_modules/.vite-${name}-${options === 'plain' ? 'plain' : `auto-${options.viewer}`}`,
    ),
    plugins: [
      options !== 'plain' && debuggable({ auto, ...options }),
      // xyflow's source counts on React Compiler, and memoizes nothing by hand.
      react({
        exclude: [],
        include: /(?:apps|src)\/.*\.[jt]sx?$/,
        compiler: name === 'board' && { sources: [BENCH] },
      }),
    ],
    resolve: {
      alias: packages.map((it) => ({
        find: new RegExp(`^${it}$`),
        replacement: join(BENCH, 'node_modules', it, 'src/index.ts'),
      })),
      dedupe: ['react', 'react-dom'],
    },
    optimizeDeps: {
      force: !isCached,
      entries: [`apps/${name}/index.html`],
      exclude: packages,
      include: packages.flatMap(dependenciesOf),
    },
    server: { host: '127.0.0.1', port: 0, watch: null, fs: { strict: false } },
  });
  await server.listen();
  return { url: `${server.resolvedUrls!.local[0]}apps/${name}/`, close: () => server.close() };
}
