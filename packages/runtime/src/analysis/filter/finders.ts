import { RE2JS } from 're2js';
import { TEXT_LIMITS } from '../limits.js';
import { messageOf } from '../text/errors.js';

type Range = readonly [start: number, end: number];

/** Looks for one thing in text, ignoring case. */
export interface Finder {
  test(text: string): boolean;
  ranges(text: string): Range[];
}

export function textFinder(needle: string): Finder {
  // An escaped pattern folds case without copying the text, and cannot backtrack.
  const source = needle.slice(0, TEXT_LIMITS.patternLength).replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const [one, all] = [new RegExp(source, 'iu'), new RegExp(source, 'giu')];
  const lower = needle.toLowerCase();
  return {
    test: (text) =>
      needle.length > TEXT_LIMITS.patternLength ? text.toLowerCase().includes(lower) : one.test(text),
    ranges: (text) =>
      [...text.matchAll(all)]
        .slice(0, TEXT_LIMITS.highlights)
        .map((match) => [match.index, match.index + match[0].length]),
  };
}

function compile(source: string): RE2JS {
  try {
    return RE2JS.compile(RE2JS.translateRegExp(source), RE2JS.CASE_INSENSITIVE);
  } catch (error) {
    const reason = /\(\?<?[=!]|\\[1-9k]/.test(source)
      ? 'lookarounds and backreferences are not supported'
      : messageOf(error).replace('error parsing regexp: ', '');
    throw new Error(`Invalid pattern /${source}/: ${reason}.`, { cause: error });
  }
}

/**
 * Throws, in words for the user, if the pattern is invalid or too costly. RE2 matches in linear time,
 * where the browser's engine can take years and cannot be stopped, short of a worker that a CSP may forbid.
 * Even so, one search cannot be interrupted, so a long text is cut. `onCut` hears when that may hide a match.
 */
export function regexFinder(source: string, onCut: (searched: number) => void): Finder {
  const pattern = source.length > TEXT_LIMITS.patternLength ? undefined : compile(source);
  if (pattern === undefined || pattern.programSize() > TEXT_LIMITS.patternSize) {
    throw new Error('This pattern would be too slow. Shorten it, or lower its repeat counts.');
  }
  const reach = Math.min(
    TEXT_LIMITS.patternText,
    Math.floor(TEXT_LIMITS.patternWork / pattern.programSize()),
  );
  return {
    test(text): boolean {
      const found = pattern.test(text.slice(0, reach));
      if (!found && text.length > reach) onCut(reach);
      return found;
    },
    ranges(text): Range[] {
      const ranges: Range[] = [];
      const matcher = pattern.matcher(text);
      // Each search may read all of the text again.
      const affordable = Math.ceil(TEXT_LIMITS.highlightSteps / (pattern.programSize() * text.length));
      const most = Math.min(TEXT_LIMITS.highlights, affordable);
      while (ranges.length < most && matcher.find()) ranges.push([matcher.start(), matcher.end()]);
      return ranges;
    },
  };
}
