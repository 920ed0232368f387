import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { onTestFailed, onTestFinished } from 'vitest';
import { run, start, succeed, type Finished, type Running, type Variables } from './process.js';

const HERE = join(import.meta.dirname, '..');

export function readFixture(path: string): string {
  return readFileSync(join(HERE, 'fixtures', path), 'utf8');
}

/** A command line as the docs give it: variables, then the command. No word holds a space. */
function parse(line: string, cwd: string): [string, string[], string, Variables] {
  const words = line.split(' ');
  const first = words.findIndex((word) => !word.includes('='));
  const variables = Object.fromEntries(words.slice(0, first).map((word) => word.split('=')));
  return [words[first]!, words.slice(first + 1), cwd, variables];
}

/** A fresh project inside an installed stack, made of folders of `recipes` and `fixtures`. */
export class App {
  readonly folder: string;

  constructor(stackFolder: string, ...parts: string[]) {
    this.folder = join(stackFolder, 'app');
    rmSync(this.folder, { recursive: true, force: true });
    this.write('package.json', '{ "private": true, "type": "module" }');
    for (const part of parts) cpSync(join(HERE, part), this.folder, { recursive: true });
  }

  read(path: string): string {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  write(path: string, text: string): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), text);
  }

  remove(path: string): void {
    rmSync(join(this.folder, path), { recursive: true, force: true });
  }

  /** Throws if nothing changes, so that a test cannot pass for want of its edit. */
  edit(path: string, from: string | RegExp, to: string): void {
    const before = this.read(path);
    const after = before.replace(from, to);
    if (after === before) throw new Error(`${path} does not contain ${from}`);
    this.write(path, after);
  }

  /** The text of each file under a folder, by its path in the project. */
  files(folder: string, pattern = /\.js$/): Record<string, string> {
    const paths = readdirSync(join(this.folder, folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && pattern.test(entry.name))
      .map((entry) => relative(this.folder, join(entry.parentPath, entry.name)));
    return Object.fromEntries(paths.map((path) => [path, this.read(path)]));
  }

  /** Leaves the app as it would be written without this package. Each marker has a line of its own. */
  removeAnnotations(folder: string): void {
    for (const [path, text] of Object.entries(this.files(folder, /\.(?:tsx?|vue|svelte)$/))) {
      const bare = text.replace(/^.*(?:@\w*Debuggable|from 'debuggable';).*\n/gm, '');
      this.write(path, bare.replace(/\bdebuggable\((.*)\);/g, '$1;'));
    }
  }

  run(line: string): Promise<Finished> {
    return run(...parse(line, this.folder));
  }

  succeed(line: string): Promise<string> {
    return succeed(...parse(line, this.folder));
  }

  /** Runs until the test ends. */
  start(line: string): Running {
    const running = start(...parse(line, this.folder));
    onTestFailed(() => console.log(running.output()));
    onTestFinished(running.stop);
    return running;
  }
}
