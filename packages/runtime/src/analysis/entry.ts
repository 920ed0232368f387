// The filter and the text of rows, which the viewer and the command line share. They have an entry of their own, so
// that an app which only records never loads `re2js`. There is no compatibility promise for this entry.
export { diffRuns } from './diff/diff.js';
export type { Difference } from './diff/diff.js';
export { changesOf, isError, isPending, KINDS, nearestCause } from './entry-facts.js';
export { textFinder } from './filter/finders.js';
export type { Finder } from './filter/finders.js';
export { isMuted, muteLabel } from './filter/mutes.js';
export type { Mute } from './filter/mutes.js';
export { narrows } from './filter/narrows.js';
export { parseFilter } from './filter/parse.js';
export { compileQuery, NO_FILTER } from './filter/query.js';
export type { Filter, Query, Test } from './filter/query.js';
export { TEXT_LIMITS } from './limits.js';
export { indexOfSequence } from './sequences.js';
export { changeSummary, leadingChanges } from './text/change-summary.js';
export { messageOf } from './text/errors.js';
export {
  clip,
  formatCount,
  formatDuration,
  formatLocation,
  formatPath,
  formatTime,
  plural,
} from './text/format.js';
export { flagLabels, kindLabel, outcomeLabel } from './text/labels.js';
export type { Label } from './text/labels.js';
export { because, summaryLabels } from './text/summary.js';
export type { Summary } from './text/summary.js';
export { literalTokens, messageTokens } from './text/tokens.js';
export type { Token } from './text/tokens.js';
