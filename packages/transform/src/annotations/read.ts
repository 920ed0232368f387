import type { Node } from 'oxc-parser';
import type { Reporter } from '../diagnostics.js';
import { isClass, isFunction, isStatementList, unwrap } from '../syntax/nodes.js';
import { parentOf, type Tree } from '../syntax/tree.js';
import { readCodeMarkers } from './code-markers.js';
import { readCommentMarkers } from './comment-markers.js';
import { Annotations, type MarkerName } from './model.js';

/** The fix, if a marker can mean nothing on this target. */
function misplacement(name: MarkerName, target: Node): string | undefined {
  const parent = parentOf(target);
  const isParameter = isFunction(parent) && parent.body !== target && target.type !== 'TSParameterProperty';
  if ((isParameter || parent?.type === 'ObjectPattern') && name !== 'Redact')
    return 'Only @Redact applies to a parameter.';
  if (name === 'FocusDebuggable' && isClass(target)) return 'Put it on the members to keep.';
  if (name !== 'Debuggable') return undefined;
  if (target.type.startsWith('TSAbstract')) return 'Put it on the member that implements this one.';
  if (target.type === 'Property' && !isFunction(unwrap(target.value)))
    return 'Put it on the variable that holds the object. To log only this key, add @FocusDebuggable here.';
  if (target.type !== 'VariableDeclarator') return undefined;
  const holder = parentOf(parent!);
  return isStatementList(holder) || holder?.type === 'ExportNamedDeclaration'
    ? undefined
    : 'Declare the variable in a statement of its own.';
}

/** Reads every marker of a file, and reports those that are errors wherever the file is built for. */
export function readAnnotations(tree: Tree, reporter: Reporter): Annotations {
  const annotations = new Annotations();
  readCodeMarkers(tree, annotations, reporter);
  readCommentMarkers(tree, annotations, reporter);
  for (const [target, marks] of annotations.targets) {
    const rival = marks.FocusDebuggable ?? marks.Debuggable;
    if (marks.IgnoreDebuggable && rival)
      reporter.report('conflicting-markers', marks.IgnoreDebuggable.span, rival.name);
    for (const { name, span } of Object.values(marks)) {
      const fix = misplacement(name, target);
      if (fix === undefined) continue;
      reporter.report('misplaced-marker', span, `@${name}`, fix);
      delete marks[name];
    }
  }
  return annotations;
}
