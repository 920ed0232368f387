import { readFileSync, statSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { readAnnotations } from '../annotations/read.js';
import { Reporter } from '../diagnostics.js';
import { describeFile } from '../files.js';
import { diagramNamesOf } from '../instrument/diagram-names.js';
import type { TransformOptions } from '../options.js';
import { mayHoldScript, treeOf } from '../script.js';

/**
 * The names of the project's `diagram: true` functions. A caller may be transformed before the file that
 * it calls into, so the project is scanned first.
 */
export class DiagramIndex {
  readonly #options: TransformOptions;
  readonly #byFile = new Map<string, readonly string[]>();
  #names: readonly string[] | undefined;
  /** When each file had last changed, as of the latest scan. */
  #scanned = new Map<string, number | undefined>();

  constructor(options: TransformOptions) {
    this.#options = options;
    this.scan();
  }

  /** Rereads the files that changed since the last scan. Watchers miss those that nothing imports yet. */
  scan(): void {
    const ignore = ['**/node_modules/**', '{dist,build,out,coverage}/**'];
    const files = globSync('**/*.{js,jsx,mjs,ts,tsx,mts,vue,svelte}', {
      cwd: this.#options.root,
      absolute: true,
      ignore,
    });
    const before = this.#scanned;
    this.#scanned = new Map(files.map((file) => [file, statSync(file, { throwIfNoEntry: false })?.ctimeMs]));
    for (const file of new Set([...before.keys(), ...files]))
      if (before.get(file) !== this.#scanned.get(file)) this.reread(file);
  }

  /** The same array until a name comes or goes. */
  get names(): readonly string[] {
    return (this.#names ??= [...new Set([...this.#byFile.values()].flat())]);
  }

  /** Takes a file's state on disk. Returns the names that are new to the project. */
  reread(file: string): string[] {
    const { treatment, absolute } = describeFile(file, this.#options);
    if (treatment === 'skip' || treatment === 'erase' || !mayHoldScript(file)) return [];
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
    if (treatment === 'skip' || treatment === 'erase' || !mayHoldScript(id)) return [];
    // A component's parts come by again under its name, with their markers erased by then.
    if (/\.(?:vue|svelte)\?(?:vue|svelte)\b/.test(id)) return [];
    const before = this.#byFile.get(absolute) ?? [];
    let after: readonly string[] = [];
    if (code.includes('diagram') && /[dD]ebuggable/.test(code)) {
      const tree = treeOf(code, id);
      // While an edit leaves the file unparsable, its names stay.
      after = tree ? diagramNamesOf(readAnnotations(tree, new Reporter(tree, absolute, []))) : before;
    }
    return this.adopt(absolute, after);
  }

  /** Takes a file's names. Returns those that are new to the project. */
  adopt(file: string, names: readonly string[]): string[] {
    if ((this.#byFile.get(file) ?? []).join() === names.join()) return [];
    const known = this.#names === undefined ? undefined : new Set(this.#names);
    this.#byFile.set(file, names);
    this.#names = undefined;
    return names.filter((name) => !known?.has(name));
  }
}
