import type { CallExpression, Node } from 'oxc-parser';
import { importOf } from '../../syntax/imports.js';
import { closest, isFunction } from '../../syntax/nodes.js';
import type { LibraryRule } from '../rule.js';
import { callsThatMake, showResult, siteFor } from './creation.js';
import { sortMadeBy } from './makers.js';

/** A proxy that is written inside another's first state is logged as a part of that. */
function isNested(call: Node): boolean {
  const outer = closest(call, (node) => isFunction(node) || sortMadeBy(node) === 'proxy');
  return outer !== undefined && !isFunction(outer);
}

function subscribes({ callee }: CallExpression): boolean {
  const { source = '', name = '' } = importOf(callee) ?? {};
  return /^valtio(?:$|\/)/.test(source) && /^subscribe(?:Key)?$/.test(name);
}

export const VALTIO: LibraryRule = {
  packages: ['valtio'],
  adapter: 'valtio',
  instrument(context, helper): void {
    const sources = context.tree.all('ImportDeclaration').map(({ source }) => source.value);
    const binding = `${context.db}Valtio`;
    context.imports.set(binding, sources.includes('valtio') ? 'valtio' : 'valtio/vanilla');
    context.header.push(`${helper('takeExports')}(${binding});`);
    for (const call of callsThatMake('proxy', context))
      if (!isNested(call)) showResult(call, helper('followProxy'), siteFor(call, context), context);
    for (const { callee } of context.tree.all('CallExpression').filter(subscribes))
      context.edits.wrap(callee, `${helper('followSubscriber')}(`, ')');
  },
};
