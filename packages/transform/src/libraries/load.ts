import { dirname } from 'node:path';
import { installedVersion } from '../installed.js';
import type { Context } from '../instrument/context.js';
import { LIBRARIES } from './index.js';
import type { LibraryRule } from './rule.js';

function entryOf({ adapter }: LibraryRule): string {
  return `debuggable/internal/libraries/${adapter}`;
}

/** What generated code imports for the libraries that a project has installed. */
export function libraryEntries(root: string): string[] {
  return LIBRARIES.filter(({ packages }) => packages.some((name) => installedVersion(name, root))).flatMap(
    (rule) => [entryOf(rule), ...(rule.addedImports ?? [])],
  );
}

const LIBRARY_HINT = new RegExp(`['"](?:${LIBRARIES.flatMap(({ packages }) => packages).join('|')})`);

/** Whether a file may import one of the libraries. It then loads the adapter, for the sake of other files' markers. */
export function mentionsLibrary(code: string): boolean {
  return LIBRARY_HINT.test(code);
}

/** Makes a file load the adapter of each library that it imports, and lets that library's rule edit it. */
export function instrumentLibraries(context: Context): void {
  const folder = dirname(context.file.absolute);
  const sources = context.tree
    .all('ImportDeclaration')
    .flatMap(({ source, importKind }) => (importKind === 'type' ? [] : source.value));
  for (const [index, rule] of LIBRARIES.entries()) {
    const name = rule.packages.find((it) =>
      sources.some((source) => source === it || source.startsWith(`${it}/`)),
    );
    // A file with no marker may be in a sibling package, which cannot import this one.
    if (
      name === undefined ||
      (!context.usesRuntime && !context.tracesAll && !installedVersion('debuggable', folder))
    )
      continue;
    const binding = `${context.db}Library${index}`;
    context.usesRuntime = true;
    context.imports.set(binding, entryOf(rule));
    context.header.push(
      `${binding}.load(${JSON.stringify(installedVersion(rule.versionOf ?? name, folder)) ?? ''});`,
    );
    rule.instrument?.(context, (helper) => `${binding}.${helper}`);
  }
}
