// What finding and installing a browser takes, whichever it is.
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run, say } from './run.js';

/** @param {string} path */
export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** @param {string} name */
function onPath(name) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find(isExecutable);
}

/**
 * Gives the executable that an environment variable names or, if that is not set, the first of `names` on `PATH`.
 *
 * @param {string} variable
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function findBrowser(variable, names) {
  const setting = process.env[variable];
  if (!setting) return names.map(onPath).find(Boolean);
  if (isExecutable(setting)) return setting;
  throw new Error(`${variable} is "${setting}", which is not an executable file. Correct it or unset it.`);
}

/**
 * Installs a browser's Debian package, with fonts. It does nothing unless this is root on a system with apt-get.
 *
 * @param {string} browser The name to show.
 * @param {string} debianPackage
 */
export function installFromDebian(browser, debianPackage) {
  if (process.getuid?.() !== 0 || onPath('apt-get') === undefined) return;
  say(`${browser} was not found. Installing the ${debianPackage} package with apt-get`);
  // One unreachable source fails the update, and the others may still have the package.
  run('apt-get', ['update']);
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['install', '--yes', '--no-install-recommends', debianPackage, 'fonts-liberation'], env);
}
