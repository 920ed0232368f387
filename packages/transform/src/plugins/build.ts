import { resolveDefaultLogger } from '../default-logger.js';
import { describe } from '../diagnostics.js';
import { describeFile } from '../files.js';
import { filesLoadedBy } from '../logger-imports.js';
import type { PluginOptions, TransformOptions } from '../options.js';
import { mayHoldScript } from '../script.js';
import { transform, type TransformResult } from '../transform.js';
import { DiagramIndex } from './diagram-index.js';
import { findLeftovers, type BuiltModule } from './leftovers.js';
import type { Mode } from './mode.js';
import { checkReact } from './peers.js';
import { withDiagnostics } from './results.js';
import { isClassicWorker, unheededMarkers } from './unheeded-markers.js';
import { isViewerEntry, stubForViewer } from './viewer-swap.js';

/** What a bundler tells of the build that it runs. */
export interface Environment {
  readonly root: string;
  readonly mode: Mode;
  warn(message: string): void;
}

/** One build or dev server, whichever the bundler: its settings, and what it knows across files. */
export class Build {
  readonly mode: Mode;
  readonly enabled: boolean;
  /** Undefined when the build is not instrumented. */
  readonly diagrams: DiagramIndex | undefined;
  readonly #options: TransformOptions;
  /** Lists the `defaultLogger`'s file, and those that it loads. */
  readonly #listLoggerFiles: (() => Set<string>) | undefined;
  #loggerFiles = new Set<string>();

  constructor(options: PluginOptions, { root, mode, warn }: Environment) {
    this.mode = mode;
    this.enabled = options.enabled ?? mode === 'development';
    this.#options = { ...options, root, enabled: this.enabled };
    if (!this.enabled) return;
    if (mode === 'production' && !options.ignoreWarnings?.includes('enabled-in-production'))
      warn(describe('enabled-in-production'));
    if (options.defaultLogger !== undefined) {
      const { path } = resolveDefaultLogger(options.defaultLogger, root);
      this.#listLoggerFiles = () => filesLoadedBy(path, root).add(path);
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

  /**
   * The other files whose edits can change a result, for a bundler that caches results. An instrumented file
   * imports the `defaultLogger` only as long as the logger's file does not load it, directly or through others.
   */
  dependenciesOf(result: TransformResult | null): string[] {
    return result === null ? [] : [...(this.#listLoggerFiles?.() ?? [])];
  }

  /** Whether a module can be changed at all, judged by its id alone. */
  handles(id: string): boolean {
    if (isViewerEntry(id)) return !this.enabled;
    return mayHoldScript(id) && describeFile(id, this.#options).treatment !== 'skip';
  }

  transform(code: string, id: string): TransformResult | null {
    if (!this.handles(id)) return null;
    if (isViewerEntry(id)) return stubForViewer(code, id);
    const options = this.#options;
    if (!this.enabled) return transform(code, id, options);
    // This also finds the names in files outside the root, such as a workspace's other packages.
    this.diagrams?.update(id, code);
    const erasesOnly = isClassicWorker(id);
    const result = transform(code, id, {
      ...options,
      enabled: !erasesOnly,
      diagramNames: this.diagrams?.names,
    });
    return withDiagnostics(result, code, describeFile(id, options).absolute, [
      ...(result === null || erasesOnly ? unheededMarkers(code, id, options) : []),
      ...checkReact(result, code, id, options),
    ]);
  }

  /** The warnings for what a build that is not enabled has let into its output. */
  checkOutput(listModules: () => readonly BuiltModule[], swapsViewer?: boolean): string[] {
    if (this.enabled || this.#options.ignoreWarnings?.includes('left-in-production')) return [];
    return findLeftovers(listModules(), this.#options, swapsViewer);
  }
}
