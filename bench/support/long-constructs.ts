const times = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** Files whose length is all in one construct, where a search for each part would make the cost quadratic. */
export const LONG_CONSTRUCTS: Record<string, (lines: number) => string> = {
  'one class': (lines) =>
    `/** @Debuggable */ class A { #api = api; ${times(lines, (n) => `f${n} = []; m${n}(a) { this.f${n}.push(a); return this.#api.load(a); }`)} }`,
  'one function': (lines) =>
    `/** @Debuggable */ function f(v0) { ${times(lines, (n) => `const v${n + 1} = v${n} + g(); for (const x of v${n}) if (x) return v${n};`)} }`,
  'one component': (lines) =>
    `/** @file:Debuggable */ import { useCallback, useReducer } from 'react';
    function C() { ${times(lines, (n) => `const [a${n}, d${n}] = useReducer(r, 0), f${n} = useCallback(() => d${n}(1), []);`)} return <b />; }`,
  'one line': (lines) =>
    times(lines, (n) => `/** @Debuggable */ let v${n} = 0; v${n}++;`).replaceAll('\n', ' '),
};
