// Finds or installs the browser for tests and benchmarks.
import { accessSync, constants, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { run, say } from './run.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome.exe'];

const HOW_TO_INSTALL = [
  'Chromium was not found. Do one of these:',
  '  npx playwright install --with-deps chromium',
  '  sudo apt-get install chromium',
  '  set CHROMIUM_PATH to the executable of Chromium or Chrome',
].join('\n');

/** Chromium otherwise calls home at each start, which is slow and noisy on a closed network. */
const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

/** @param {string} path */
function isExecutable(path) {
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

function playwrightDownload() {
  // Loaded late, since this module is imported before the dependencies are installed.
  /** @type {typeof import('@playwright/test')} */
  const { chromium } = createRequire(import.meta.url)('@playwright/test');
  const path = chromium.executablePath();
  return isExecutable(path) ? path : undefined;
}

/**
 * Looks in `CHROMIUM_PATH`, then on `PATH`, then among Playwright's downloads.
 *
 * @returns {string | undefined}
 */
export function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (!setting) return NAMES.map(onPath).find(Boolean) ?? playwrightDownload();
  if (isExecutable(setting)) return setting;
  throw new Error(`CHROMIUM_PATH is "${setting}", which is not an executable file. Correct it or unset it.`);
}

function installFromDebian() {
  if (process.getuid?.() !== 0 || onPath('apt-get') === undefined) return undefined;
  say('Chromium was not found. Installing the chromium package with apt-get');
  // One unreachable source fails the update, and the others may still have the package.
  run('apt-get', ['update']);
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium', 'fonts-liberation'], env);
  return findChromium();
}

function installFromPlaywright() {
  say("Chromium was not found. Downloading Playwright's build of it");
  run('npm', ['exec', '--', 'playwright', 'install', '--no-shell', 'chromium']);
  return findChromium();
}

/**
 * Finds Chromium, installing it if need be. Debian's package comes first where it can be installed,
 * because it brings the system libraries that a bare machine lacks.
 *
 * @returns {string}
 */
export function ensureChromium() {
  const path = findChromium() ?? installFromDebian() ?? installFromPlaywright();
  if (path === undefined) throw new Error(HOW_TO_INSTALL);
  return path;
}

/**
 * The options for Playwright's `chromium.launch`. Throws, with the command to run, if there is no Chromium.
 *
 * @returns {{ executablePath: string, args: string[] }}
 */
export function launchOptions() {
  const executablePath = findChromium();
  if (executablePath === undefined) throw new Error(HOW_TO_INSTALL);
  return { executablePath, args: [...OFFLINE_FLAGS] };
}
