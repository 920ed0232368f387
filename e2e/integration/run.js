// `npm run test:slow` and `npm run test:matrix`. Further arguments go to Vitest: `npm run test:slow -- next`.
import { ensureChromium } from '../../scripts/chromium.js';
import { installAndBuild } from '../../scripts/install.js';
import { say, step } from '../../scripts/run.js';

installAndBuild();
say(`Using ${ensureChromium()}`);
const vitest = ['vitest', 'run', '--config', 'e2e/integration/vitest.config.ts'];
step('Running the integration tests', ['exec', '--', ...vitest, ...process.argv.slice(2)]);
