import type { Node } from 'oxc-parser';
import type { Context } from '../../instrument/context.js';
import { holderOf, inferName } from '../../instrument/names.js';
import { importOf } from '../../syntax/imports.js';
import { functionOf } from '../../syntax/nodes.js';
import type { LibraryRule } from '../rule.js';
import { firstImportOf, handOverExports } from './exports.js';

const PACKAGES = ['@tanstack/react-query', '@tanstack/query-core'];
const DEFAULT_NAME = 'queryClient';

/** The variable or field that a client goes into, also through `useState(() => new QueryClient())`. */
function nameOf(client: Node, context: Context): string {
  const direct = inferName(client, context);
  if (direct !== undefined) return direct;
  const creator = functionOf(client);
  const holder = holderOf(creator?.body === client ? creator : client, context, true);
  if (holder?.type !== 'VariableDeclarator' || holder.init === creator) return DEFAULT_NAME;
  const name = holder.id.type === 'ArrayPattern' ? holder.id.elements[0] : holder.id;
  return name?.type === 'Identifier' ? name.name : DEFAULT_NAME;
}

export const TANSTACK_QUERY: LibraryRule = {
  packages: PACKAGES,
  adapter: 'tanstack-query',
  instrument(context, helper) {
    const declaration = firstImportOf(PACKAGES, context);
    const source = PACKAGES.find((name) => declaration.source.value.startsWith(name))!;
    handOverExports(helper('takeExports'), source, DEFAULT_NAME, declaration, context);
    if (!context.file.isAuto) return;
    for (const client of context.tree.all('NewExpression')) {
      const imported = importOf(client.callee);
      if (imported?.name !== 'QueryClient' || !PACKAGES.includes(imported.source)) continue;
      const site = context.site(nameOf(client, context), client, { auto: true });
      context.edits.wrap(client, `${helper('nameClient')}(${site}, `, ')');
    }
  },
};
