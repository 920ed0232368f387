import type { ImportDeclaration } from 'oxc-parser';
import type { Context } from '../../instrument/context.js';

/** The first import of a value from one of these packages, or from a path in one. */
export function firstImportOf(packages: readonly string[], context: Context): ImportDeclaration {
  return context.tree
    .all('ImportDeclaration')
    .find(
      ({ source: { value }, importKind }) =>
        importKind !== 'type' && packages.some((name) => value === name || value.startsWith(`${name}/`)),
    )!;
}

/**
 * Hands an adapter the app's own copy of `source`. A file under `auto` also passes a site, which asks for every
 * cache to be logged, under `name` if it has no better one.
 */
export function handOverExports(
  helper: string,
  source: string,
  name: string,
  declaration: ImportDeclaration,
  context: Context,
): void {
  const binding = `${context.db}_${name}Exports`;
  const site = context.file.isAuto ? `, ${context.site(name, declaration, { auto: true })}` : '';
  // The import stands where the file's own does, so that modules run in the order that they did.
  const load = `import * as ${binding} from ${JSON.stringify(source)}; ${helper}(${binding}${site}); `;
  context.edits.wrap(declaration, load, '');
}
