// `npm run bench [name…]`: runs every benchmark in bench/, or those whose file names hold one of the words.
import { readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { ensureChromium } from './chromium.js';
import { installAndBuild } from './install.js';
import { fail, ROOT, run, say, step } from './run.js';

installAndBuild();
// The peers are a package of their own, so that a plain install of this project does not fetch them.
step('Installing the peers', ['install', '--prefix', 'bench', '--ignore-scripts', '--no-audit', '--no-fund']);
step('Type-checking the benchmarks', ['exec', '--', 'tsc', '-p', 'bench']);

const { bundle } = await import('../bench/support/bundle.js');
const words = process.argv.slice(2);
const names = readdirSync(join(ROOT, 'bench')).filter(
  (name) => name.endsWith('.bench.ts') && (words.length === 0 || words.some((word) => name.includes(word))),
);
if (names.length === 0) fail(`No benchmark's name holds ${words.join(' or ')}.`);
if (names.some((name) => /^(?:viewer|auto|admin|heap|capture)/.test(name))) ensureChromium();

say(
  `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node.js ${process.versions.node}`,
);
for (const name of names) {
  // A process each, so that no benchmark runs on code that the engine has tuned for another.
  if (!run(process.execPath, ['--expose-gc', await bundle(name, 'node')])) fail(`${name} failed.`);
}
