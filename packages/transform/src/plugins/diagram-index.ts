import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { readAnnotations } from '../annotations/read.js';
import { Reporter } from '../diagnostics.js';
import { describeFile } from '../files.js';
import { diagramNamesOf } from '../instrument/diagram-names.js';
import type { TransformOptions } from '../options.js';
import { languageOf, Tree } from '../syntax/tree.js';

/**
 * The names of the project's `diagram: true` functions. A caller may be transformed before the file that
 * it calls into, so the project is scanned first.
 */
export class DiagramIndex {
  readonly #options: TransformOptions;
  readonly #byFile = new Map<string, readonly string[]>();
  #names: readonly string[] | undefined;

  constructor(options: TransformOptions) {
    this.#options = options;
    const ignore = ['**/node_modules/**', '{dist,build,out,coverage}/**'];
    for (const file of globSync('**/*.{js,jsx,mjs,ts,tsx,mts}', {
      cwd: options.root,
      absolute: true,
      ignore,
    }))
      this.reread(file);
  }

  /** The same array until a name comes or goes. */
  get names(): readonly string[] {
    return (this.#names ??= [...new Set([...this.#byFile.values()].flat())]);
  }

  /** Takes a file's state on disk. Returns the names that are new to the project. */
  reread(file: string): string[] {
    const { treatment, absolute } = describeFile(file, this.#options);
    if (treatment === 'skip' || treatment === 'erase' || languageOf(file) === undefined) return [];
    let code = '';
    try {
      code = readFileSync(absolute, 'utf8');
    } catch {
      // It was deleted, and so has no names.
    }
    return this.update(file, code);
  }

  /** Takes a file's text. Returns the names that are new to the project. */
  update(id: string, code: string): string[] {
    const { treatment, absolute } = describeFile(id, this.#options);
    const language = languageOf(id);
    if (treatment === 'skip' || treatment === 'erase' || language === undefined) return [];
    const before = this.#byFile.get(absolute) ?? [];
    let after: readonly string[] = [];
    if (code.includes('diagram') && /[dD]ebuggable/.test(code)) {
      const tree = Tree.parse(code, language);
      // While an edit leaves the file unparsable, its names stay.
      after = tree ? diagramNamesOf(readAnnotations(tree, new Reporter(tree, absolute, []))) : before;
    }
    if (before.join() === after.join()) return [];
    const known = this.#names === undefined ? undefined : new Set(this.#names);
    this.#byFile.set(absolute, after);
    this.#names = undefined;
    return after.filter((name) => !known?.has(name));
  }
}
