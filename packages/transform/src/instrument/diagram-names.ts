import type { Node } from 'oxc-parser';
import type { Annotations } from '../annotations/model.js';
import { boundNames, isFunction, isMember, keyName } from '../syntax/nodes.js';
import { parentOf, walk } from '../syntax/tree.js';

/** The name that a function is called by, and `default` too for a default export. */
function callableNames(fn: Node): string[] {
  let holder = parentOf(fn);
  while (holder !== undefined && /^(?:Call|Parenthesized|TS\w+)Expression$/.test(holder.type))
    holder = parentOf(holder);
  const own = isFunction(fn) && fn.id ? [fn.id.name] : [];
  if (holder?.type === 'ExportDefaultDeclaration') return [...own, 'default'];
  if (holder?.type === 'VariableDeclarator') return [...own, ...boundNames(holder.id)];
  const key = isMember(holder) || holder?.type === 'Property' ? keyName(holder) : undefined;
  return key === undefined || key === 'constructor' ? own : [key];
}

/** The names of the functions that `diagram: true` covers in a file. A name too many only costs time. */
export function diagramNamesOf(annotations: Annotations): string[] {
  const names: string[] = [];
  for (const [target, marks] of annotations.targets) {
    if (!marks.Debuggable?.options?.diagram) continue;
    walk(target, (node) => {
      if (
        node.type === 'Identifier' &&
        node === (target.type === 'VariableDeclarator' ? target.id : undefined)
      )
        names.push(node.name);
      if (!isFunction(node)) return true;
      // A callback that is passed to a call has no name, but a store's actions are inside one.
      const isCallback = parentOf(node)?.type === 'CallExpression' && node !== target;
      if (!isCallback || node.id) names.push(...callableNames(node));
      return isCallback || target.type === 'Program';
    });
  }
  return [...new Set(names)];
}
