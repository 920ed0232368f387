// `npm run test:slow` and `npm run test:matrix`. With no arguments, it runs every slow test.
// `npm run test:slow -- install` runs those in e2e/install alone, and gives any further arguments to Playwright.
// Other arguments go to Vitest, as in `npm run test:slow -- next`.
import { ensureChromium } from '../../scripts/chromium.js';
import { installAndBuild } from '../../scripts/install.js';
import { say, step } from '../../scripts/run.js';

const PLAYWRIGHT = ['exec', '--', 'playwright', 'test', '--config', 'e2e/install/playwright.config.ts'];
const VITEST = ['exec', '--', 'vitest', 'run', '--config', 'e2e/integration/vitest.config.ts'];

const args = process.argv.slice(2);
const isInstallOnly = args[0] === 'install';

installAndBuild();
say(`Using ${ensureChromium()}`);
if (args.length === 0)
  step("Running the viewer's browser tests", ['run', '--silent', 'test:e2e', '--', '--project=viewer']);
if (isInstallOnly || args.length === 0) step('Running the install tests', [...PLAYWRIGHT, ...args.slice(1)]);
if (!isInstallOnly) step('Running the integration tests', [...VITEST, ...args]);
