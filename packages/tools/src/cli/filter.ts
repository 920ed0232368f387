import { compileQuery, NO_FILTER, type Test } from 'debuggable/internal/analysis';
import { CommandError } from './answer.js';

export interface Matcher {
  readonly test: Test;
  /** Whether the filter has any term. */
  readonly isSet: boolean;
  /** Why matches may be missing, from the entries tested so far. */
  caveats(): string[];
}

/** The viewer leaves out a wrong term, since it may be half typed. Here that would answer another question. */
export function matcherFor(text: string): Matcher {
  const { test, problem, caveat } = compileQuery({ ...NO_FILTER, text });
  if (problem !== undefined) throw new CommandError(problem);
  return {
    test: test ?? (() => true),
    isSet: test !== undefined,
    caveats: () => [caveat()].filter((it) => it !== undefined),
  };
}
