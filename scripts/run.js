import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** @param {string} text */
export function say(text) {
  console.log(`\n▸ ${text}`);
}

/**
 * Runs a command in the repository's root, with its output on this terminal.
 *
 * @param {string} command
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env] Added to this process's environment.
 * @returns {boolean} Whether it succeeded.
 */
export function run(command, args, env = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, ...env },
    // On Windows, npm is a batch file.
    shell: process.platform === 'win32',
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status === 0;
}

/**
 * @param {string} reason
 * @returns {never}
 */
export function fail(reason) {
  console.error(`\n✗ ${reason}`);
  process.exit(1);
}

/**
 * Announces an npm command, runs it, and ends this process if it fails.
 *
 * @param {string} title
 * @param {string[]} args
 */
export function step(title, args) {
  say(title);
  if (!run('npm', args)) fail(`${title} failed. To repeat this step alone: npm ${args.join(' ')}`);
}
