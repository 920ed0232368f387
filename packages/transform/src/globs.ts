import picomatch from 'picomatch';

/** Parentheses that hold no alternatives and follow no extglob operator, as in `(auth)`, are of no use to a glob. */
const PLAIN_PARENTHESES = /(?<![\\?*+@!])\(([^()|]*)\)/g;

/**
 * The ways to read one segment of a glob. Routers give folders names such as `(auth)` and `[id]`, so a segment
 * with brackets stands both for that very name and for what it means as a glob.
 */
function readingsOf(segment: string): string[] {
  const asName = segment.replaceAll(/(?<!\\)[()[\]]/g, '\\$&');
  const asGlob = segment.replaceAll(PLAIN_PARENTHESES, '\\($1\\)');
  return asName === asGlob ? [asGlob] : [asName, asGlob];
}

function compile(glob: string): (path: string) => boolean {
  const readings = glob
    .split('/')
    .map(readingsOf)
    .reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => `${head}/${tail}`)));
  // A folder stands for all that is in it.
  const patterns = readings.flatMap((reading) => [reading, `${reading.replace(/\/$/, '')}/**`]);
  const matches = picomatch(patterns, { dot: true });
  const folder = glob.replace(/^\.\//, '').replace(/\/?$/, '/');
  return (path) => `${path}/`.startsWith(folder) || matches(path);
}

const matchers = new Map<string, (path: string) => boolean>();

/** Whether a path, or a folder that it is in, matches a glob or is spelled just as the glob is. */
export function matchesGlob(glob: string, path: string): boolean {
  const matcher = matchers.get(glob) ?? compile(glob);
  matchers.set(glob, matcher);
  return matcher(path);
}
