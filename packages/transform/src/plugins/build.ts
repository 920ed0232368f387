import { resolveDefaultLogger } from '../default-logger.js';
import { describe, type Diagnostic } from '../diagnostics.js';
import type { PluginOptions, TransformOptions } from '../options.js';
import { transform, type TransformResult } from '../transform.js';
import { DiagramIndex } from './diagram-index.js';

/** What a bundler tells of the build that it runs. */
export interface Environment {
  readonly root: string;
  readonly isProduction: boolean;
  warn(message: string): void;
}

/** One build or dev server, whichever the bundler: its settings, and what it knows across files. */
export class Build {
  readonly enabled: boolean;
  /** Undefined when the build is not instrumented. */
  readonly diagrams: DiagramIndex | undefined;
  readonly #options: TransformOptions;

  constructor(options: PluginOptions, { root, isProduction, warn }: Environment) {
    this.enabled = options.enabled ?? !isProduction;
    this.#options = { ...options, root, enabled: this.enabled };
    if (!this.enabled) return;
    if (isProduction && !options.ignoreWarnings?.includes('enabled-in-production'))
      warn(describe('enabled-in-production'));
    if (options.defaultLogger !== undefined) resolveDefaultLogger(options.defaultLogger, root);
    this.diagrams = new DiagramIndex(this.#options);
  }

  transform(code: string, id: string): TransformResult | null {
    // This also finds the names in files outside the root, such as a workspace's other packages.
    this.diagrams?.update(id, code);
    return transform(code, id, { ...this.#options, diagramNames: this.diagrams?.names });
  }
}

/** A diagnostic's text, for a channel that shows the place and the frame by itself. */
export function headline({ message, fix, code }: Diagnostic): string {
  return `${message} ${fix} (${code})`;
}
