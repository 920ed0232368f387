import { isAssetRequest, type Language, type Span } from '../syntax/tree.js';

export type Framework = 'vue' | 'svelte';

/** The code between `<script>` and `</script>` in a single-file component. */
export interface ScriptBlock extends Span {
  /** The value of its `lang` attribute. */
  readonly lang: string | undefined;
  /** True if it runs once for the file, and false if it runs for each instance of the component. */
  readonly runsOnce: boolean;
}

const ATTRIBUTE = /([^\s"'=<>/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+)))?/g;

/** Comments and `<svelte:head>` are matched only so that a script tag inside them is passed over. */
const SCRIPT =
  /<!--[^]*?-->|<svelte:head>[^]*?<\/svelte:head>|(?<=(?:^|>)\s*)(<script(?=[\s>])((?:"[^"]*"|'[^']*'|[^"'>])*)>)([^]*?)<\/script\s*>/gm;

/** The framework of a single-file component, or undefined for any other module id. */
export function frameworkOf(id: string): Framework | undefined {
  return isAssetRequest(id)
    ? undefined
    : (/^[^?]*\.(vue|svelte)(?:\?|$)/.exec(id)?.[1] as Framework | undefined);
}

function attributesOf(text: string): Map<string, string> {
  return new Map(
    Array.from(text.matchAll(ATTRIBUTE), ([, name, double, single, bare]) => [
      name!,
      double ?? single ?? bare ?? '',
    ]),
  );
}

/** The component's own blocks of JavaScript or TypeScript, in source order. */
export function scriptBlocksOf(code: string, framework: Framework): ScriptBlock[] {
  return [...code.matchAll(SCRIPT)].flatMap(({ 1: tag, 2: attributeText, 3: content, index }) => {
    if (tag === undefined) return [];
    const attributes = attributesOf(attributeText!);
    const lang = attributes.get('lang');
    const isData = /json|template/.test(attributes.get('type') ?? '');
    if (attributes.has('src') || isData || !/^(?:[jt]sx?|typescript)$/.test(lang ?? 'js')) return [];
    const start = index + tag.length;
    const runsOnce =
      framework === 'vue'
        ? !attributes.has('setup') && !attributes.has('vapor')
        : attributes.has('module') || attributes.get('context') === 'module';
    return { start, end: start + content!.length, lang, runsOnce };
  });
}

export function languageOfBlocks(blocks: readonly ScriptBlock[]): Language {
  if (blocks.some(({ lang }) => lang === 'tsx')) return 'tsx';
  return blocks.some(({ lang }) => lang?.startsWith('t')) ? 'ts' : 'jsx';
}

/**
 * The blocks as one program, since each sees the other's imports. The markup between them turns into blanks,
 * so that every position, line and column is the same as in the component.
 */
export function joinBlocks(code: string, blocks: readonly ScriptBlock[]): string {
  let joined = '';
  for (const { start, end } of blocks) {
    const blanks = code.slice(joined.length, start - 1).replaceAll(/[^\r\n]/g, ' ');
    // A semicolon in place of the tag's `>` keeps this block from continuing the last statement of the one before.
    joined += blanks + (joined === '' ? ' ' : ';') + code.slice(start, end);
  }
  // One more blank puts the end of the program beyond the end of every statement.
  return `${joined} `;
}
