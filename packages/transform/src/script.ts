import { frameworkOf, joinBlocks, languageOfBlocks, scriptBlocksOf, type ScriptBlock } from './sfc/blocks.js';
import { languageOf, Tree, type SyntaxFault } from './syntax/tree.js';

/** The code of a module: all of a script file, or the script blocks of a `.vue` or `.svelte` file. */
export interface Script {
  readonly tree: Tree;
  /** Empty, unless the module is a single-file component. */
  readonly blocks: readonly ScriptBlock[];
}

/** Whether a module may hold code, judged by its id alone. */
export function mayHoldScript(id: string): boolean {
  return languageOf(id) !== undefined || frameworkOf(id) !== undefined;
}

/** Returns the script, or what stopped the parser. Undefined means that the module holds no code. */
export function readScript(code: string, id: string): Script | SyntaxFault | undefined {
  const language = languageOf(id);
  const framework = language === undefined ? frameworkOf(id) : undefined;
  const blocks = framework === undefined ? [] : scriptBlocksOf(code, framework);
  if (language === undefined && blocks.length === 0) return undefined;
  const tree =
    language === undefined
      ? Tree.recover(joinBlocks(code, blocks), languageOfBlocks(blocks))
      : Tree.recover(code, language);
  return tree instanceof Tree ? { tree, blocks } : tree;
}

/** The tree of a module, for a caller that has no use for the reason why there is none. */
export function treeOf(code: string, id: string): Tree | undefined {
  const script = readScript(code, id);
  return script !== undefined && 'tree' in script ? script.tree : undefined;
}
