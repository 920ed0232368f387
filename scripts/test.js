// `npm test`: every check that a change must pass.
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
step('Running the browser tests', ['run', '--silent', 'test:e2e']);
say('All checks passed');
