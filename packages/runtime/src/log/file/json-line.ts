import { tooDeep } from './check.js';
import { FILE_LIMITS } from './format.js';

/** How many brackets are still open at the end of the line. Refuses a line that opens too many. */
function openBrackets(line: string): number {
  let open = 0;
  let inString = false;
  for (let index = 0; index < line.length; index++) {
    const char = line[index];
    if (char === '"') inString = !inString;
    else if (inString) index += char === '\\' ? 1 : 0;
    else if (char === '}' || char === ']') open--;
    else if ((char === '{' || char === '[') && ++open > FILE_LIMITS.brackets) tooDeep();
  }
  return open;
}

/** Whether a line that is not JSON looks like the start of a record. */
export function isUnfinished(line: string): boolean {
  return line.startsWith('{') && openBrackets(line) > 0;
}

/** The line's value, or `undefined` if it is not JSON. */
export function parseLine(line: string): unknown {
  // First, because JSON.parse would allocate every level of a line that is all brackets.
  if (line.length > FILE_LIMITS.brackets) openBrackets(line);
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
