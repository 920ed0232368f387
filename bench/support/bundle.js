import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform } from 'debuggable/transform';
import { build } from 'esbuild';

// The output is one folder deep too, so this holds before and after this file is bundled.
const BENCH = fileURLToPath(new URL('..', import.meta.url));

/**
 * Instruments and bundles a file of bench/, as a development build would. Returns the output's path.
 *
 * @param {string} name
 * @param {'node' | 'browser'} platform
 */
export async function bundle(name, platform) {
  const outfile = join(BENCH, '.tmp', `${name.replace(/\W/g, '-')}.js`);
  /** @type {import('esbuild').Plugin} */
  const instrument = {
    name: 'debuggable',
    setup(bundler) {
      bundler.onResolve({ filter: /scripts\/chromium\.js$/ }, () => ({
        path: '../../scripts/chromium.js',
        external: true,
      }));
      bundler.onLoad({ filter: /\.tsx?$/ }, ({ path }) => {
        const source = readFileSync(path, 'utf8');
        const loader = extname(path) === '.tsx' ? 'tsx' : 'ts';
        return { contents: transform(source, path, { root: BENCH })?.code ?? source, loader };
      });
    },
  };
  await build({
    entryPoints: [join(BENCH, name)],
    outfile,
    bundle: true,
    format: 'esm',
    platform,
    packages: platform === 'node' ? 'external' : 'bundle',
    define: platform === 'node' ? {} : { 'process.env.NODE_ENV': '"development"' },
    plugins: [instrument],
  });
  return outfile;
}
