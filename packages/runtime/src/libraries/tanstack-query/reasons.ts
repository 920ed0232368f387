import type { Around } from '../../base/stand-in.js';
import type { FetchOptions, Query } from './shapes.js';

/* Each way into `Query.fetch` is a method that says why it is fetching, for as long as it runs. */

type Reason = string | ((query: Query) => string);

let current: Reason | undefined;

export function withReason<T>(reason: Reason | undefined, action: () => T): T {
  const outer = current;
  current = reason;
  try {
    return action();
  } finally {
    current = outer;
  }
}

/** The hook of a method that fetches for `reason`, unless it only does the work of a method with one of `serves`. */
export function because(reason: string, ...serves: string[]): Around<unknown> {
  return (proceed) => withReason(serves.includes(current as string) ? current : reason, proceed);
}

/** Why a query is being fetched now. Undefined if that is not known. */
export function reasonFor(
  query: Query,
  options: unknown,
  given: FetchOptions | undefined,
): string | undefined {
  const direction = given?.meta?.fetchMore?.direction;
  if (direction !== undefined) return direction === 'backward' ? 'previous page' : 'next page';
  if (given?.initialPromise !== undefined) return 'hydration';
  if (current !== undefined) return typeof current === 'string' ? current : current(query);
  // An observer passes its own options, and its timer is the only one of its ways here that has no hook.
  const observer = query.observers?.find((it) => it.options === options);
  return given === undefined && observer?.options.refetchInterval ? 'interval' : undefined;
}
