import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ROOT, step } from './run.js';

/** npm only warns of a wrong version, and the tools then fail with messages that do not name it. */
function checkNode() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return;
  const { engines } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  fail(`This needs Node.js ${engines.node}, but is running on ${process.versions.node}.`);
}

/** @param {string} path */
function modified(path) {
  return statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs;
}

/** Installs the dependencies unless they are current, then builds the package. */
export function installAndBuild() {
  checkNode();
  // npm writes this file last, so it also tells a finished install from an interrupted one.
  const installed = modified('node_modules/.package-lock.json');
  const wanted = modified('package-lock.json') ?? Infinity;
  if (installed === undefined || installed < wanted) {
    const verb = installed === undefined ? 'ci' : 'install';
    step('Installing dependencies', [verb, '--include=dev', '--no-audit', '--no-fund']);
  }
  step('Building', ['run', '--silent', 'build']);
}
