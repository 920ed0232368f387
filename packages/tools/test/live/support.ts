import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { chromium, type Browser, type Page } from '@playwright/test';
import debuggable, { type PluginOptions } from 'debuggable/vite';
import { createServer, mergeConfig, type InlineConfig, type ViteDevServer } from 'vite';
import { afterAll, beforeAll, onTestFinished, vi } from 'vitest';
import { launchOptions } from '../../../../scripts/chromium.js';
import { followLiveLog, type FollowEvent } from '../../src/live/client.ts';

const TEMPORARY = join(import.meta.dirname, '../../../../.tmp');
mkdirSync(TEMPORARY, { recursive: true });
const folder = mkdtempSync(join(TEMPORARY, 'live-'));

/** The token files of these tests are kept apart from the user's own. */
export const HOME = join(folder, 'home');
let browser: Promise<Browser> | undefined;

beforeAll(() => void vi.stubEnv('HOME', HOME));
afterAll(async () => {
  await (await browser)?.close();
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});

export const COUNTER = `
import { Debuggable, Redact } from 'debuggable';
@Debuggable()
class Counter {
  count = 0;
  @Redact pin = 'seven-7-seven';
  add() { this.count++; }
  async wait() { return await new Promise((resolve) => (window.finish = resolve)); }
}
window.counter = new Counter();
`;

/** Makes a project whose Vite root is `root`, and returns the project's folder. */
export function project(main = COUNTER, root = '.', files: Record<string, string> = {}): string {
  const path = mkdtempSync(join(folder, 'project-'));
  const all = {
    'package.json': '{ "type": "module" }',
    [`${root}/index.html`]:
      '<title>Shop</title><button>Add</button><script type="module" src="/src/main.ts"></script>',
    [`${root}/src/main.ts`]: `${main}\nwindow.isReady = true;`,
    ...files,
  };
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), text);
  }
  return path;
}

/** Starts a dev server that runs until the test ends. */
export async function serve(
  root: string,
  options: PluginOptions = {},
  config: InlineConfig = {},
): Promise<ViteDevServer> {
  const defaults: InlineConfig = {
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [debuggable(options)],
    cacheDir: mkdtempSync(join(folder, 'cache-')),
    server: { host: '127.0.0.1', port: 0, watch: null },
  };
  const server = await createServer(mergeConfig(defaults, config));
  onTestFinished(() => server.close());
  return server.httpServer ? server.listen() : server;
}

export function urlOf(server: ViteDevServer): string {
  return server.resolvedUrls!.local[0]!;
}

export async function newTab(): Promise<Page> {
  const page = await (
    await (browser ??= chromium.launch(launchOptions()))
  ).newPage({ ignoreHTTPSErrors: true });
  page.setDefaultTimeout(90_000);
  onTestFinished(() => page.close());
  return page;
}

/** Runs `navigate`, and waits until the next page has run and has made itself known to the server. */
export async function load(page: Page, navigate: () => Promise<unknown>): Promise<void> {
  const joined = new Promise<void>((resolve) =>
    page.on('websocket', (socket) =>
      socket.on('framesent', ({ payload }) => String(payload).includes('debuggable:live') && resolve()),
    ),
  );
  await navigate();
  await joined;
  await page.waitForFunction('window.isReady');
}

export async function open(url: string): Promise<Page> {
  const page = await newTab();
  await load(page, () => page.goto(url));
  return page;
}

function linesOf(event: FollowEvent): string[] {
  if (event.type === 'entries') return event.entries.map(({ message }) => message);
  if (event.type === 'settled')
    return event.entries.map(({ message, outcome }) => `${message} ${outcome?.status}`);
  return [event.type === 'notice' ? `(${event.message})` : `(${event.type})`];
}

/** Follows the log until the test ends. The lists grow as events come. */
export function follow(directory: string): { events: FollowEvent[]; lines: string[]; stop(): Promise<void> } {
  const controller = new AbortController();
  const events: FollowEvent[] = [];
  const lines: string[] = [];
  const done = (async () => {
    for await (const event of followLiveLog(directory, controller.signal)) {
      events.push(event);
      lines.push(...linesOf(event));
    }
  })();
  const stop = (): Promise<void> => (controller.abort(), done);
  onTestFinished(stop);
  return { events, lines, stop };
}
