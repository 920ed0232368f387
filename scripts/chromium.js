// Finds or installs Chromium, for tests and benchmarks.
import { createRequire } from 'node:module';
import { findBrowser, installFromDebian, isExecutable } from './browsers.js';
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
  return findBrowser('CHROMIUM_PATH', NAMES) ?? playwrightDownload();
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
  if (findChromium() === undefined) installFromDebian('Chromium', 'chromium');
  const path = findChromium() ?? installFromPlaywright();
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
