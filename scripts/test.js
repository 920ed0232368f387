// `npm test`: every check but the slow ones, which `npm run test:slow` has.
import { ensureChromium } from './chromium.js';
import { installAndBuild } from './install.js';
import { fail, say, step } from './run.js';

installAndBuild();

// Before the checks, so that a missing browser is not learnt of minutes later.
try {
  say(`Using ${ensureChromium()}`);
} catch (error) {
  fail(error instanceof Error ? error.message : String(error));
}

step('Linting', ['run', '--silent', 'lint']);
step('Type-checking', ['run', '--silent', 'typecheck']);
step('Running the unit tests', ['run', '--silent', 'test:unit']);
// The viewer's own browser tests take as long as all the others, so they are among the slow tests.
const projects = ['demo', 'fixture', 'workers', 'page'].map((name) => `--project=${name}`);
step('Running the browser tests', ['run', '--silent', 'test:e2e', '--', ...projects]);
say('All checks passed');
