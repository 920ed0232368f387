import type { Context } from '../instrument/context.js';

/** What the transform knows of a library whose adapter is loaded on demand. */
export interface LibraryRule {
  /** The packages whose import, or that of a path in them, makes a file load the adapter. */
  readonly packages: readonly string[];
  /** The package whose version the adapter checks, if that need not be the one which the file imports. */
  readonly versionOf?: string;
  /** The adapter's folder in the runtime's `libraries/`. Its `entry.ts` exports `load` and the helpers. */
  readonly adapter: string;
  /** The modules of the library that `instrument` may import, and that a bundler's scan of the source would miss. */
  readonly addedImports?: readonly string[];
  /** Edits a file that imports the library. `helper` gives the code for one export of that entry. */
  instrument?(context: Context, helper: (name: string) => string): void;
}
