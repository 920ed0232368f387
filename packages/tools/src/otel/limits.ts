/** The caps of `OpenTelemetryLogger`. docs/limits.md lists them for users. */
export const LIMITS = {
  /** Running calls whose spans are kept open. */
  openSpans: 10_000,
  /** Ended spans that are remembered, as parents for what they cause later. */
  endedSpans: 10_000,
} as const;
