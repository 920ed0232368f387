import type { CallExpression, Node } from 'oxc-parser';
import { importOf } from '../../syntax/imports.js';
import { ownNodes, type AnyFunction } from '../../syntax/nodes.js';

/** For each sort of state, the packages and the names of the functions that make it. */
const MAKERS = {
  form: [/^react-hook-form$/, /^(?:useForm|createFormControl)$/],
  atomFamily: [/^jotai(?:$|[/-])/, /^atomFamily$/],
  atom: [/^jotai(?:$|\/)/, /^(?:atom(?:With\w+)?|(?!use)\w+Atom|loadable|unwrap)$/],
  actor: [/^(?:xstate|@xstate\/react)$/, /^(?:createActor|interpret|useActorRef)$/],
  actorTuple: [/^@xstate\/react$/, /^use(?:Machine|Actor)$/],
  actorContext: [/^@xstate\/react$/, /^createActorContext$/],
  proxy: [/^valtio(?:$|\/)/, /^proxy(?:Map|Set)?$/],
} as const;

export type Sort = keyof typeof MAKERS;

export function sortMadeBy(node: Node): Sort | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const { source = '', name = '' } = importOf(node.callee) ?? {};
  return (Object.keys(MAKERS) as Sort[]).find(
    (sort) => MAKERS[sort][0].test(source) && MAKERS[sort][1].test(name),
  );
}

export function isHookCall(call: CallExpression): boolean {
  return importOf(call.callee)?.name.startsWith('use') ?? false;
}

/** Whether a marker on this component has something to track, even if it has no state of React's. */
export function makesLibraryState(fn: AnyFunction): boolean {
  return ownNodes(fn).some((node) => sortMadeBy(node) !== undefined);
}
