import type { PageInfo } from '../../live/client.js';
import type { Answer, Question } from '../answer.js';
import { matcherFor } from '../filter.js';
import { LIMITS } from '../limits.js';
import { Reader } from '../reader.js';
import { diff, readRuns } from './diff.js';
import { log } from './log.js';
import { problems } from './problems.js';
import { state } from './state.js';
import { why } from './why.js';

/** The commands that answer a question, with the rows that each gives by default. */
export const DEFAULT_LIMITS = {
  log: LIMITS.rows,
  why: LIMITS.rows,
  state: LIMITS.rows,
  problems: LIMITS.problems,
  diff: LIMITS.diffChain,
} as const;

export type CommandName = keyof typeof DEFAULT_LIMITS;

export interface Reply extends Answer {
  /** The page that has answered, if no file was given. */
  readonly page: PageInfo | undefined;
  /** What the file or the page lacks. */
  readonly warnings: readonly string[];
}

/** Readies a command to be asked about some files, or with none about the open page. They are read only once. */
export function prepare(name: CommandName, files: readonly string[]): (question: Question) => Promise<Reply> {
  if (name !== 'diff') {
    const reader = new Reader(files[0]);
    return async (question) => {
      const answer = await { log, why, state, problems }[name](reader, question);
      return { ...answer, page: reader.page, warnings: reader.warnings };
    };
  }
  let reading: ReturnType<typeof readRuns> | undefined;
  return async (question) => {
    // A wrong filter is refused before two large files are read.
    matcherFor(question.filter);
    const runs = await (reading ??= readRuns(files[0]!, files[1]!));
    return { ...diff(runs, question), page: undefined, warnings: runs.flatMap(({ log }) => log.warnings) };
  };
}
