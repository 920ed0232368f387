import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { DiagramIndex } from './diagram-index.js';

/**
 * The project's diagram names, one a line. A loader's result is cached until a file that it depends on
 * changes, so each module depends on this one. Turbopack runs loaders in several processes, which also learn
 * each other's names from it. It only grows, so writers cannot undo each other; a name too many is harmless.
 */
export class NamesFile {
  readonly path: string;

  constructor(root: string) {
    this.path = join(root, 'node_modules/.cache/debuggable/diagram-names.txt');
  }

  /** Leaves the file and the index each with the other's names. */
  sync(index: DiagramIndex): void {
    this.#add(index.names);
    // A name that has gone stays in use: its return would not change the file, and so rebuild nothing.
    index.adopt(this.path, this.#read());
  }

  #read(): string[] {
    try {
      return readFileSync(this.path, 'utf8').split('\n').filter(Boolean);
    } catch {
      // Nothing has been written yet.
      return [];
    }
  }

  /** Makes the file even with no names, since a watcher takes a missing dependency for a change. */
  #add(names: readonly string[]): void {
    const known = new Set(this.#read());
    const added = names.filter((name) => name !== '' && !name.includes('\n') && !known.has(name));
    if (added.length === 0 && existsSync(this.path)) return;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      appendFileSync(this.path, added.map((name) => `${name}\n`).join(''));
    } catch {
      // In a read-only project, a caller gets a new diagram once it is itself rebuilt.
    }
  }
}
