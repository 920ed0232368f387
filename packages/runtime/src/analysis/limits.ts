/** The caps of the filter and of a row's text, which the viewer and the command line share. */
export const TEXT_LIMITS = {
  /** Steps of a compiled pattern. Matching costs at most this many for each character. */
  patternSize: 250,
  /** Characters of a message that a pattern searches: fewer if, times its steps, they exceed `patternWork`. */
  patternText: 20_000,
  patternWork: 500_000,
  /** Steps that marking a pattern's matches may take in one row, at worst. */
  highlightSteps: 50_000,
  /** Characters of a term that become a pattern. */
  patternLength: 500,
  /** Messages at least this long are kept between searches, since formatting them is the larger cost. */
  cachedMessage: 100,
  /** Characters of a message that a row draws. */
  rowText: 300,
  /** Tokens of one value that a row colours. Each is a node to lay out, and about this many fit on a screen. */
  rowTokens: 40,
  /** Characters of a value's one-line preview. */
  preview: 140,
  /** Characters of each side of the old → new in a row. */
  changeText: 40,
  /** Characters kept there before the first difference between two long strings. */
  changeContext: 5,
  /** Matches marked in one piece of text. */
  highlights: 20,
  /** Characters from which a value is wide, so that its row leads with what changed, and the changes that it names. */
  wideValue: 48,
  leadingChanges: 3,
  /** Changes that a render's row names before it counts the rest. */
  namedChanges: 3,
  /** Characters at which the runtime cuts a value in a message. */
  messageText: 10_000,
} as const;
