import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { parseLog, type ParsedLog } from 'debuggable';
import { messageOf } from 'debuggable/internal/analysis';
import { checkFileSize } from 'debuggable/internal/inspect';
import { ATTACHMENT } from '../playwright/attachment.js';
import { CommandError } from './answer.js';

export const STANDARD_INPUT = '-';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EACCES: 'You have no permission to read it.',
};

/** Playwright gives each test a folder, so that folder stands for the log in it. */
async function bytesAt(path: string): Promise<Uint8Array> {
  const facts = await stat(path);
  if (!facts.isDirectory()) {
    // `parseLog` would refuse it too, but only after all of it had been read into memory.
    checkFileSize(facts.size);
    return readFile(path);
  }
  return bytesAt(join(path, ATTACHMENT)).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ENOENT' ? new Error(`It is a folder with no ${ATTACHMENT} in it.`) : error;
  });
}

/** Its warnings name the file. */
export async function readLogFile(path: string): Promise<ParsedLog> {
  const name = path === STANDARD_INPUT ? 'standard input' : path;
  try {
    const log = parseLog(await (path === STANDARD_INPUT ? buffer(process.stdin) : bytesAt(path)));
    return { ...log, warnings: log.warnings.map((warning) => `${name}: ${warning}`) };
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new CommandError(`Cannot read ${name}. ${cause}`, { cause: error });
  }
}
