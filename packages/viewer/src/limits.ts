import { TEXT_LIMITS } from 'debuggable/internal/analysis';

/** Every cap and measure of the viewer. */
export const LIMITS = {
  ...TEXT_LIMITS,
  /** The height of a row, in pixels. */
  rowHeight: 22,
  /** Rows drawn beyond each edge of a list. */
  overscan: 6,
  /** The fewest rows that the virtualizer is told of. They fill any screen, so it reports each change of height. */
  leastVirtualRows: 256,
  /** Milliseconds that the view rests for each entry that it has just taken in, at least, and at most. */
  restPerEntry: 2,
  shortestRest: 100,
  longestRest: 250,
  /** Pixels. Browsers cap an element's height, and the cap falls as the pixel ratio rises. */
  scrollHeight: 6_000_000,
  /** New rows added below a reader who has scrolled up. The button counts the rest. */
  heldGrowth: 10_000,
  /** Milliseconds of each frame that filtering may take. */
  filterSlice: 6,
  /** After so many entries in a row that took less than so many milliseconds, so many are timed together. */
  quickReadings: 64,
  quickEntry: 0.2,
  timedTogether: 8,
  /** Milliseconds on one entry that count as slow, and the slow frames in a row after which a filter is given up. */
  slowEntry: 50,
  slowFrames: 3,
  /** Levels of cause that indent a row. */
  indent: 8,
  /** The same in the story, where nothing but the indent tells what a row hangs under. */
  storyIndent: 14,
  /** Milliseconds between two inputs of one gesture: sent together, a finger's pause, and a rest that ends it. */
  gestureInstant: 100,
  gesturePause: 500,
  gestureRest: 2000,
  /** Repeats in a row from which the story folds them. */
  foldedRepeats: 3,
  /** Owners, or changes, that a row names before it counts the rest. */
  namedOwners: 3,
  /** The story is made anew when it has this many entries for each one in the buffer. */
  storySlack: 1.25,
  /** The fewest milliseconds between an open viewer's readings of the buffer, and those between a collapsed one's. */
  openRest: 16,
  collapsedRest: 500,
  /** Milliseconds of quiet after which the log is checked for problems, and the wait in a log that is never quiet. */
  problemsQuiet: 300,
  problemsWait: 3000,
  /** In such a log, the wait is also at least this many times as long as the last check took. */
  problemsRest: 100,
  /** Problems that are listed, and the entries of one that are linked. */
  problems: 100,
  problemLinks: 6,
  /** Pixels of width under which the viewer stacks its parts. */
  narrow: 700,
  /** Characters that are kept of one page's log, and of one entry in it. */
  keptText: 1_000_000,
  keptEntry: 100_000,
  /** Earlier pages that are kept for this tab, and for all others together, and the milliseconds that those last. */
  keptPages: 3,
  keptOfOtherTabs: 12,
  keptAge: 24 * 60 * 60 * 1000,
  /** Milliseconds of quiet after which the log is saved, and the wait in a log that is never quiet. */
  keptQuiet: 500,
  keptWait: 10_000,
  /** Characters of `sessionStorage`, the app's own included, past which no log is put there. Browsers allow five million. */
  sessionShare: 2_000_000,
  /** Items of one value, and changes of one entry, that are drawn. Only an imported file can hold more. */
  items: 500,
  /** Causes, and effects, that Details lists. */
  related: 50,
  /** Milliseconds between readings of what does not announce its changes, or is costly to derive. */
  pollInterval: 250,
  /** Latest entries that sparklines are drawn from, and the points in one. */
  sparklineEntries: 5000,
  sparklinePoints: 40,
  /** Items of a live value that are drawn at first, and that each "Show more" adds. */
  itemsPerPage: 100,
  /** An object with no more fields than this shows them all when the State filter matches one. */
  fieldsBesideMatch: 20,
  /** Where the State filter stops in one source: at so many parts, matches or levels. */
  searchedParts: 200_000,
  stateMatches: 100,
  searchDepth: 64,
  /** Before the State filter searches again, it rests at least this many times as long as it has worked. */
  searchRest: 10,
  /** Sources of one owner shown before "Show all". */
  ownerSources: 100,
  /** Latest entries that the timeline draws, and the marks on one of its rows. */
  timelineEntries: 5000,
  timelineMarks: 60,
  /** Sources that the banner names as not restored. */
  skipped: 100,
  /** Levels of nesting in an edited value. */
  editDepth: 200,
  fileBytes: 256 * 1024 * 1024,
  /** Pixels of a docked viewer: at first, at least, and for each press of an arrow key. */
  height: 340,
  width: 520,
  minHeight: 140,
  minWidth: 300,
  resizeStep: 24,
} as const;
