/** Every cap of the command line. */
export const LIMITS = {
  /** Rows that a command gives unless it is asked for more. */
  rows: 100,
  /** The same for problems, and the rows of the chain behind one. */
  problems: 10,
  problemChain: 12,
  /** Rows of the chain behind each side of a difference, and the paths that are listed of it. */
  diffChain: 15,
  diffChanges: 10,
  /** Characters of a row's text, of a value that follows a row, and of an owner's name or a cause in a row. */
  rowText: 120,
  valueText: 200,
  name: 40,
  /** Characters of a value under `--full`. The log has no more of most values. */
  fullText: 10_000,
  /** The column that rows' notes start in, unless all rows are narrower. */
  column: 64,
  /** Levels of cause that indent a row. */
  indent: 12,
  /** Entries that `--follow` keeps, in order to name the causes of later ones. */
  followed: 20_000,
  /** Rows that an MCP tool gives unless it is asked for more, and the characters that its answer never exceeds. */
  toolRows: 30,
  toolText: 20_000,
} as const;
