import { resolveDefaultLogger } from '../default-logger.js';
import { describe } from '../diagnostics.js';
import { describeFile } from '../files.js';
import { filesLoadedBy } from '../logger-imports.js';
import type { PluginOptions, TransformOptions } from '../options.js';
import { languageOf } from '../syntax/tree.js';
import { transform, type TransformResult } from '../transform.js';
import { DiagramIndex } from './diagram-index.js';
import type { Mode } from './mode.js';
import { checkReact } from './peers.js';

/** What a bundler tells of the build that it runs. */
export interface Environment {
  readonly root: string;
  readonly mode: Mode;
  warn(message: string): void;
}

/** One build or dev server, whichever the bundler: its settings, and what it knows across files. */
export class Build {
  readonly enabled: boolean;
  /** Undefined when the build is not instrumented. */
  readonly diagrams: DiagramIndex | undefined;
  readonly #options: TransformOptions;
  readonly #listLoggerFiles: (() => Set<string>) | undefined;
  #loggerFiles = new Set<string>();

  constructor(options: PluginOptions, { root, mode, warn }: Environment) {
    this.enabled = options.enabled ?? mode === 'development';
    this.#options = { ...options, root, enabled: this.enabled };
    if (!this.enabled) return;
    if (mode === 'production' && !options.ignoreWarnings?.includes('enabled-in-production'))
      warn(describe('enabled-in-production'));
    if (options.defaultLogger !== undefined) {
      const { path } = resolveDefaultLogger(options.defaultLogger, root);
      this.#listLoggerFiles = () => filesLoadedBy(path, root);
      this.#loggerFiles = this.#listLoggerFiles();
    }
    this.diagrams = new DiagramIndex(this.#options);
  }

  /** After an edit: the files that the `defaultLogger`'s file has begun or ceased to load, whose output changes. */
  relinkedFiles(): string[] {
    const before = this.#loggerFiles;
    const after = (this.#loggerFiles = this.#listLoggerFiles?.() ?? before);
    return [...before, ...after].filter((file) => before.has(file) !== after.has(file));
  }

  /** Whether a module can be changed at all, judged by its id alone. */
  handles(id: string): boolean {
    return languageOf(id) !== undefined && describeFile(id, this.#options).treatment !== 'skip';
  }

  transform(code: string, id: string): TransformResult | null {
    // This also finds the names in files outside the root, such as a workspace's other packages.
    this.diagrams?.update(id, code);
    const result = transform(code, id, { ...this.#options, diagramNames: this.diagrams?.names });
    if (!this.enabled || !this.handles(id)) return result;
    return checkReact(result, code, id, this.#options);
  }
}
