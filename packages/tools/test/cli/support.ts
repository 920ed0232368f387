import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const BIN = fileURLToPath(new URL('../../../../dist/tools/cli/main.js', import.meta.url));
export const VERSION_1 = fileURLToPath(
  new URL('../../../runtime/test/log-file/version-1.jsonl', import.meta.url),
);

/** Where the command runs. No project is there. */
export const FOLDER = mkdtempSync(join(tmpdir(), 'debuggable-cli-'));
afterAll(() => rmSync(FOLDER, { recursive: true, force: true }));

export function saved(name: string, content: string | Uint8Array): string {
  writeFileSync(join(FOLDER, name), content);
  return name;
}

export interface Result {
  status: number | null;
  out: string;
  err: string;
}

export async function node(args: readonly string[], input = '', env = {}): Promise<Result> {
  const child = spawn(process.execPath, args, { cwd: FOLDER, env: { ...process.env, ...env } });
  child.stdin.on('error', () => {}).end(input);
  const [out, err, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, out, err };
}

export function debuggable(...args: string[]): Promise<Result> {
  return node([BIN, ...args]);
}
