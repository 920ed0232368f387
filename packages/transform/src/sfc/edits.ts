import { dirname } from 'node:path';
import type { Reporter } from '../diagnostics.js';
import { installedVersion } from '../installed.js';
import type { Script } from '../script.js';
import { Edits } from '../syntax/edits.js';
import { dottedName, rewrap } from '../syntax/nodes.js';
import type { Span } from '../syntax/tree.js';

/** Svelte's runes and Vue's macros. Their compilers accept them only directly after the `=` of a declaration. */
const MACRO =
  /^(?:\$(?:state|derived|props|bindable)(?:\.\w+)?|define(?:Props|Emits|Model|Slots)|withDefaults)$/;

type Layer = Parameters<Edits['wrap']>[3];

/** Edits to a file that Vue or Svelte compiles next. They stay within its scripts, and leave its macros bare. */
export class ComponentEdits extends Edits {
  readonly #script: Script;
  readonly #path: string;
  readonly #reporter: Reporter;
  /** The name of each macro that is called, by the start and end of the call, with and without its casts. */
  readonly #macros = new Map<string, string>();

  constructor(code: string, script: Script, path: string, reporter: Reporter) {
    super(code);
    this.#script = script;
    this.#path = path;
    this.#reporter = reporter;
    for (const call of script.tree.all('CallExpression')) {
      const name = dottedName(call.callee) ?? '';
      if (MACRO.test(name))
        for (const { start, end } of [call, rewrap(call)]) this.#macros.set(`${start} ${end}`, name);
    }
  }

  override wrap(span: Span, open: string, close: string, layer?: Layer): void {
    const { tree, blocks } = this.#script;
    const macro = this.#macros.get(`${span.start} ${span.end}`);
    if (macro !== undefined) this.#reporter.report('compiler-macro', span, macro);
    else if (blocks.length > 0 && span.end === tree.code.length) this.#wrapProgram(span, open, close, layer);
    else super.wrap(span, open, close, layer);
  }

  /**
   * What closes the program is the table of sites. It goes into a block that runs once, which is added if
   * there is none: the runtime takes a second table from the same file for a hot reload.
   */
  #wrapProgram(span: Span, open: string, close: string, layer: Layer): void {
    const { tree, blocks } = this.#script;
    const first = blocks.find(({ end }) => end > span.start) ?? blocks[0]!;
    super.wrap({ start: Math.max(span.start, first.start), end: tree.code.length }, open, '', layer);
    const once = blocks.find(({ runsOnce }) => runsOnce);
    if (once !== undefined) return super.wrap({ start: 0, end: once.end }, '', close, layer);
    // The new block is made by closing the last one early, and borrowing its closing tag.
    const { end, lang } = blocks.at(-1)!;
    const tag = `<script${this.#moduleAttribute()}${lang === undefined ? '' : ` lang="${lang}"`}>`;
    super.wrap({ start: 0, end }, '', `\n</script>${tag}${close}`, layer);
  }

  #moduleAttribute(): string {
    if (this.#path.endsWith('.vue')) return '';
    const isOld = /^[34]\./.test(installedVersion('svelte', dirname(this.#path)) ?? '');
    return isOld ? ' context="module"' : ' module';
  }
}
