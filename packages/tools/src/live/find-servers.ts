import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { LiveError } from './live-error.js';
import type { ServerRecord } from './records.js';

function holds(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function projectOf(folder: string): string | undefined {
  if (existsSync(join(folder, 'package.json'))) return folder;
  return dirname(folder) === folder ? undefined : projectOf(dirname(folder));
}

function realFolder(directory: string): string {
  try {
    return realpathSync(directory);
  } catch {
    throw new LiveError(`The folder ${directory} does not exist.`);
  }
}

/**
 * The dev servers that a command in `directory` means: those whose root is the closest one around it, and those whose
 * root is inside it. Failing that, it means any in its project, which reaches up to the nearest package.json.
 */
export function serversFor(directory: string, records: readonly ServerRecord[]): ServerRecord[] {
  const folder = realFolder(directory);
  const project = projectOf(folder);
  const around = records.filter(({ root }) => holds(root, folder));
  const closest = around.filter(({ root }) => around.every((other) => holds(other.root, root)));
  const inProject = project === undefined ? [] : records.filter(({ root }) => holds(project, root));
  const near = new Set([...closest, ...inProject.filter(({ root }) => holds(folder, root))]);
  return near.size > 0 ? [...near] : inProject;
}
