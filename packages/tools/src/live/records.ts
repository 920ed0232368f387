import { randomBytes } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

/** What a running dev server keeps in its token file. */
export interface ServerRecord {
  readonly pid: number;
  /** The real path of Vite's root. */
  readonly root: string;
  /** Where the channel listens, on 127.0.0.1. */
  readonly port: number;
  readonly token: string;
}

/** Vite refuses to serve a file that ends so, unless a config replaces its `fs.deny`. */
const EXTENSION = '.pem';

/**
 * The token files are outside any project, where neither git nor a static file server looks. The home folder comes
 * first, since an MCP client passes HOME on to its servers, but not TMPDIR. The other is for a read-only home.
 */
function folders(): string[] {
  return [
    join(homedir(), '.cache', 'debuggable-live'),
    join(tmpdir(), `debuggable-live-${process.getuid?.() ?? 0}`),
  ];
}

/** Whether the folder exists, and no other user can look or write in it. On Windows, both folders' parents see to that. */
function isPrivate(folder: string): boolean {
  try {
    const stats = lstatSync(folder);
    if (process.getuid === undefined) return stats.isDirectory();
    return stats.isDirectory() && stats.uid === process.getuid() && (stats.mode & 0o077) === 0;
  } catch {
    return false;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** A name for a token file, which cannot be guessed. */
export function newRecordName(): string {
  return randomBytes(16).toString('hex');
}

/** Writes a token file, and returns the function that removes it. Throws if no folder will take it. */
export function writeRecord(name: string, record: ServerRecord): () => void {
  const failures: string[] = [];
  for (const folder of folders()) {
    try {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      if (!isPrivate(folder)) throw new Error(`${folder} is open to other users`);
      // Some people keep their home folder in git.
      writeFileSync(join(folder, '.gitignore'), '*\n');
      const path = join(folder, name + EXTENSION);
      writeFileSync(path, JSON.stringify(record), { mode: 0o600, flag: 'wx' });
      return () => remove(path);
    } catch (error) {
      failures.push((error as Error).message);
    }
  }
  throw new Error(`its token file cannot be written (${failures.join('; ')})`);
}

function remove(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // A file that stays does no harm, since its token died with its server.
  }
}

function readRecord(path: string): ServerRecord | undefined {
  try {
    const record = JSON.parse(readFileSync(path, 'utf8')) as ServerRecord;
    const { pid, root, port, token } = record;
    const isPort = Number.isInteger(port) && port > 0 && port < 65_536;
    return pid > 0 && isPort && typeof root === 'string' && typeof token === 'string' ? record : undefined;
  } catch {
    return undefined;
  }
}

/** The records of this user's dev servers. The file of a server that was killed is removed. */
export function readRecords(): ServerRecord[] {
  return folders()
    .filter(isPrivate)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .flatMap((path) => {
      const record = path.endsWith(EXTENSION) ? readRecord(path) : undefined;
      if (record === undefined) return [];
      if (isRunning(record.pid)) return [record];
      remove(path);
      return [];
    });
}
