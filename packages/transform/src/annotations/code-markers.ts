import type { CallExpression, Node } from 'oxc-parser';
import type { Reporter } from '../diagnostics.js';
import { importedBy, importOf } from '../syntax/imports.js';
import { isClass, isMember, isReference, rewrap, unwrap } from '../syntax/nodes.js';
import { parentOf, type Tree } from '../syntax/tree.js';
import { readOptions } from './marker-options.js';
import { MARKER_NAMES, type Annotations, type MarkerName } from './model.js';

export function isMarkerExport(name: string): boolean {
  return name === 'debuggable' || MARKER_NAMES.includes(name as MarkerName);
}

/** Each use of a marker: its identifier, or the member of a namespace import. */
function markerUses(tree: Tree): { node: Node; name: string }[] {
  const locals = new Set<string>();
  for (const declaration of tree.all('ImportDeclaration')) {
    if (declaration.source.value !== 'debuggable') continue;
    for (const specifier of declaration.specifiers) {
      const { name } = importedBy(specifier)!;
      if (name === '*' || isMarkerExport(name)) locals.add(specifier.local.name);
    }
  }
  if (locals.size === 0) return [];
  const uses = tree.all('Identifier').filter((it) => locals.has(it.name) && isReference(it));
  return uses.flatMap((identifier) => {
    const node = importOf(identifier)?.name === '*' ? parentOf(identifier)! : identifier;
    const imported = importOf(node);
    return imported?.source === 'debuggable' && isMarkerExport(imported.name)
      ? { node, name: imported.name }
      : [];
  });
}

function readCall(call: CallExpression, tree: Tree, annotations: Annotations, reporter: Reporter): void {
  const [value, options] = call.arguments;
  if (value === undefined || value.type === 'SpreadElement') {
    return reporter.report(
      'misplaced-marker',
      call,
      'debuggable()',
      'Pass it the value to track, as in debuggable(store).',
    );
  }
  annotations.calls.add(call);
  const parent = parentOf(rewrap(call));
  const isInitializer =
    parent?.type === 'VariableDeclarator' && (parent.id.type === 'Identifier' || isStateHook(value));
  annotations.add(isInitializer ? parent : unwrap(value), {
    name: 'Debuggable',
    span: call.callee,
    call,
    options: options && readOptions(options, tree, reporter),
  });
}

function isStateHook(value: Node): boolean {
  const node = unwrap(value);
  return node.type === 'CallExpression' && importOf(node.callee)?.source === 'react';
}

/** Reads the decorators and `debuggable(…)` calls that refer to this package's exports. */
export function readCodeMarkers(tree: Tree, annotations: Annotations, reporter: Reporter): void {
  for (const { node, name } of markerUses(tree)) {
    const outer = parentOf(rewrap(node));
    const call = outer?.type === 'CallExpression' && unwrap(outer.callee) === node ? outer : undefined;
    const decorator = parentOf(rewrap(call ?? node));
    if (decorator?.type !== 'Decorator') {
      if (name === 'debuggable' && call !== undefined) readCall(call, tree, annotations, reporter);
      else {
        const fix =
          name === 'debuggable'
            ? 'Call it directly, as in debuggable(value).'
            : `Write it as a decorator, @${name}. For a value, use debuggable(value).`;
        reporter.report('misplaced-marker', node, name, fix);
      }
      continue;
    }

    annotations.decorators.add(decorator);
    const target = parentOf(decorator)!;
    const [argument] = call?.arguments ?? [];
    const isParameter = !isClass(target) && !isMember(target) && !target.type.startsWith('TSAbstract');
    if (name === 'debuggable')
      reporter.report(
        'misplaced-marker',
        decorator,
        '@debuggable',
        'The decorator is @Debuggable, with a capital D.',
      );
    else if (argument !== undefined && name !== 'Debuggable')
      reporter.report(
        'invalid-option',
        argument,
        `@${name} takes no options.`,
        `Write it bare, as @${name}.`,
      );
    else if (isParameter && name === 'Debuggable' && target.type !== 'TSParameterProperty') {
      reporter.report('misplaced-marker', decorator, '@Debuggable', 'Put it on the method.');
    } else {
      annotations.add(target, {
        name: name as MarkerName,
        span: decorator,
        options: argument && readOptions(argument, tree, reporter),
      });
    }
  }
}
