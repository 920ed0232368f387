import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { expect } from '@playwright/test';
import { ROOT } from '../../scripts/run.js';

/** What the app installs besides the package, in the versions that this checkout has. */
const DEPENDENCIES = [
  '@types/react',
  '@types/react-dom',
  '@vitejs/plugin-react',
  'react',
  'react-dom',
  'rxjs',
  'vite',
  'vitest',
  'zustand',
];

/** Vite's watcher drops a change that comes within 50 ms of the last one to the same file. */
const WATCHER_PAUSE_MS = 200;

/** `npm test` describes its own project in npm_* variables, which would mislead the app's npm. */
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package_|lifecycle_|config_local_prefix)/.test(name),
  ),
);

/** Resolves to the command's output, and rejects with it if the command fails. */
export function exec(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(
      command,
      args,
      { cwd, env: ENV, shell: process.platform === 'win32' },
      (error, stdout, stderr) => {
        if (error) reject(new Error(`${error.message}\n${stdout}`));
        else resolve(stripVTControlCharacters(stdout + stderr));
      },
    );
  });
}

export function temporaryFolder(): string {
  return realpathSync(mkdtempSync(join(tmpdir(), 'debuggable-')));
}

export function pinned(name: string): string {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json'), 'utf8'));
  return `${name}@${version}`;
}

/** A user's Vite app, outside the checkout, so that nothing resolves to this repository by accident. */
export class Consumer {
  readonly root = temporaryFolder();
  #server: ChildProcess | undefined;
  #output = '';

  /** What the dev server has printed. */
  get terminal(): string {
    return stripVTControlCharacters(this.#output);
  }

  async install(spec: string): Promise<void> {
    this.write({ 'package.json': '{ "private": true, "type": "module" }' });
    await this.npm(
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      spec,
      ...DEPENDENCIES.map(pinned),
    );
  }

  npm(...args: string[]): Promise<string> {
    return exec(this.root, 'npm', ...args);
  }

  /** Runs the app's own tests, with no limit on their time but that of the test which asks. */
  vitest(): Promise<string> {
    return this.npm('exec', '--', 'vitest', 'run', '--testTimeout=0');
  }

  /** Puts back the starting files, as they are before the first dev start. */
  reset(): void {
    for (const path of ['src', 'dist', 'node_modules/.vite'])
      rmSync(join(this.root, path), { recursive: true, force: true });
    cpSync(join(import.meta.dirname, 'app'), this.root, { recursive: true });
  }

  write(files: Readonly<Record<string, string>>): void {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.root, name)), { recursive: true });
      writeFileSync(join(this.root, name), text);
    }
  }

  async edit(name: string, from: string | RegExp, to: string): Promise<void> {
    await setTimeout(WATCHER_PAUSE_MS);
    const text = readFileSync(join(this.root, name), 'utf8');
    expect(text).toMatch(from);
    const printed = this.terminal.length;
    this.write({ [name]: text.replace(from, to) });
    // The next edit's pause must start when the watcher has seen this one, however late that is.
    if (this.#server) await expect.poll(() => this.terminal.slice(printed)).toMatch(/hmr update|page reload/);
  }

  /** Starts the dev server on the first free port from `port`, and resolves to its URL. */
  async serve(port: number): Promise<string> {
    this.#output = '';
    const args = ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', String(port)];
    const server = (this.#server = spawn(process.execPath, args, { cwd: this.root, env: ENV }));
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', (chunk) => (this.#output += chunk));
    const url = /http:\/\/127\.0\.0\.1:\d+\//;
    await expect.poll(() => this.terminal, { timeout: 120_000, intervals: [100] }).toMatch(url);
    return url.exec(this.terminal)![0];
  }

  async stop(): Promise<void> {
    const server = this.#server;
    this.#server = undefined;
    if (server?.kill()) await once(server, 'exit');
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.root, { recursive: true, force: true });
  }
}
