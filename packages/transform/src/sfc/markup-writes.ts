import type { Annotations } from '../annotations/model.js';
import type { Reporter } from '../diagnostics.js';
import type { Script } from '../script.js';
import { boundNames, runnerOf } from '../syntax/nodes.js';
import { parentOf } from '../syntax/tree.js';

/** Matches `count++`, `count = …`, `bind:value={count}`, `bind:count` and `v-model="count"`. */
function writeTo(variable: string): RegExp {
  const name = `(?<![\\w$.-])${variable.replaceAll('$', '\\$')}(?![\\w$-])`;
  const forms = [
    `${name}\\s*(?:\\+\\+|--|[-+*/%|&?]+=|=(?![=>{"'])|\\s=(?![=>]))`,
    `(?:\\+\\+|--)\\s*${name}`,
    `(?:bind:\\w+|v-model[\\w:.-]*)=["'{]+\\s*${name}`,
    `bind:${name}(?!=)`,
  ];
  return new RegExp(forms.join('|'));
}

/** Only a component's scripts are instrumented, so this warns of each marked `let` that its markup assigns. */
export function warnOfMarkupWrites(
  code: string,
  { blocks }: Script,
  annotations: Annotations,
  reporter: Reporter,
): void {
  if (blocks.length === 0) return;
  const markup = [0, ...blocks.map(({ end }) => end)]
    .map((from, index) => code.slice(from, blocks[index]?.start))
    .join('');
  for (const [node, { Debuggable: marker }] of annotations.targets) {
    if (marker === undefined || node.type !== 'VariableDeclarator' || runnerOf(node) !== undefined) continue;
    const declaration = parentOf(node);
    if (declaration?.type !== 'VariableDeclaration' || declaration.kind === 'const') continue;
    const name = boundNames(node.id).find((it) => writeTo(it).test(markup));
    if (name !== undefined) reporter.report('assigned-in-markup', marker.span, name);
  }
}
