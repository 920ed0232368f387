import { functionName } from '../base/peek.js';
import { MARKED } from '../capture/redact.js';
import type { SiteData } from '../owners/sites.js';

/** The parameters that `@Redact` marks, as a function's name and an index. */
const marked = /* @__PURE__ */ new Set<string>();

export function redactParameter(name: string, index: number): void {
  marked.add(`${name} ${index}`);
}

/** Splits a parameter list at its top-level commas. */
function splitParameters(text: string): string[] {
  const parameters = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/\/\*[^]*?\*\/|\/\/.*|(["'`])(?:\\.|[^\\])*?\1|[^]/g)) {
    if (token.length > 1) continue;
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token) && depth-- === 0) break;
    if (token === ',' && depth === 0) parameters.push('');
    else parameters[parameters.length - 1] += token;
  }
  return parameters;
}

/** The parameter names of a function that the transform has not seen, read from its text, for redaction. */
export function parameterNames(name: string, action: object): Pick<SiteData, 'params' | 'rest'> {
  const text = Function.prototype.toString.call(action);
  const bare = /^(?:async\s+)?([\w$]+)\s*=>/.exec(text)?.[1];
  const parameters = bare === undefined ? splitParameters(text.slice(text.indexOf('(') + 1)) : [bare];
  const params = parameters.map((parameter, index) => {
    if (marked.has(`${functionName(action)} ${index}`)) return [MARKED];
    const own = /^\s*(?:\.\.\.)?\s*([\w$]+)/.exec(parameter)?.[1];
    if (own === undefined) return [];
    const stored = [...text.matchAll(/([\w$]+)\s*[:=]\s*([\w$]+)\b/g)].filter((match) => match[2] === own);
    return [
      own,
      ...stored.map((match) => match[1]!),
      ...(index === 0 && /\bset[A-Z_]/.test(name) ? [name] : []),
    ];
  });
  return /^\s*\.\.\./.test(parameters.at(-1) ?? '') ? { params, rest: true } : { params };
}
