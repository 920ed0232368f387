/** A fault of the call or of its input. Its message is for the user, and the command exits with 2. */
export class CommandError extends Error {}

export type Style = 'dim' | 'bold' | 'red' | 'yellow' | 'cyan';

export interface Span {
  readonly text: string;
  readonly style?: Style | undefined;
}

export type Line = readonly Span[];

/** What a command is asked, from a terminal or through MCP. */
export interface Question {
  readonly filter: string;
  /** The most rows to give. */
  readonly limit: number;
  /** The log is read as it was at the entry with this sequence. */
  readonly until: number | undefined;
  /** Values are given whole. */
  readonly full: boolean;
  /** Spells an option as this caller would pass it, for the notes that say how to get more. */
  spell(option: 'limit' | 'until' | 'full', value?: number): string;
}

export interface Answer {
  /** 1 stands for no match, a problem or a difference. */
  readonly status: 0 | 1;
  /** These hold logged text. */
  readonly lines: readonly Line[];
  /** What was left out, or cannot be known. These hold no logged text. */
  readonly notes: readonly string[];
  /** What `--json` prints in place of the lines. */
  data(): Record<string, unknown>;
}
