import { stat } from 'node:fs/promises';
import { clip } from 'debuggable/internal/analysis';
import { CommandError, type Question } from '../cli/answer.js';
import { DEFAULT_LIMITS, prepare, type CommandName, type Reply } from '../cli/commands/index.js';
import { LIMITS } from '../cli/limits.js';
import { STANDARD_INPUT } from '../cli/log-file.js';
import { plainText, spelledOut } from '../cli/plain-text.js';
import { describePage } from '../cli/reader.js';
import { cutNotes } from '../cli/rows.js';
import { DATA_NOTICE, type ToolAnswer, type ToolArguments } from './tools.js';

const spell: Question['spell'] = (option, value) => `\`${option}: ${value ?? true}\``;

/** Columns help the eye, but cost a model tokens. */
function rowsOf({ page, lines }: Reply): string[] {
  const rows = lines.map((line) =>
    plainText(line.map((it) => (/^ {3,}$/.test(it.text) ? { text: '  ' } : it))),
  );
  return [...(page ? [spelledOut(describePage(page))] : []), ...rows.filter((row) => row !== '')];
}

function sizeOf(rows: readonly string[]): number {
  return rows.reduce((size, row) => size + row.length, 0);
}

/** The first rows that fit. Even one entry can be too large, with many long values. */
function fitted(rows: readonly string[]): string[] {
  let room: number = LIMITS.toolText;
  return rows.flatMap((row) => {
    const left = room;
    room -= row.length;
    return left > 0 ? clip(row, left) : [];
  });
}

/** Reading a pipe or a device may never end, and `/dev/stdin` would swallow the client's messages. */
async function checkIsStored(path: string): Promise<void> {
  // A path that cannot be opened gets its message when it is read.
  const facts = await stat(path).catch(() => undefined);
  if (path === STANDARD_INPUT || (facts && !facts.isFile() && !facts.isDirectory()))
    throw new CommandError('A tool cannot read standard input, a pipe or a device. Give the path of a file.');
}

/** Answers as the command of that name does, within `LIMITS.toolText` characters. */
export async function answerTool(
  name: CommandName,
  args: ToolArguments,
  defaultFile?: string,
): Promise<ToolAnswer> {
  const { filter = '', until, full = false, file = defaultFile } = args;
  const files = (name === 'diff' ? [args.a, args.b] : [file]).filter((it) => it !== undefined);
  for (const path of files) await checkIsStored(path);
  const ask = prepare(name, files);
  const question: Question = {
    filter,
    until,
    full,
    spell,
    limit: args.limit ?? Math.min(DEFAULT_LIMITS[name], LIMITS.toolRows),
  };
  let reply = await ask(question);
  let rows = rowsOf(reply);
  const isTooLong = sizeOf(rows) > LIMITS.toolText;
  for (let { limit } = question; limit > 1 && sizeOf(rows) > LIMITS.toolText;) {
    limit = Math.max(1, Math.floor((Math.min(limit, rows.length) * LIMITS.toolText) / sizeOf(rows)));
    reply = await ask({ ...question, limit });
    rows = rowsOf(reply);
  }
  const bound = `The answer was shortened to ${LIMITS.toolText} characters, whatever the limit. Narrow the filter, or page with \`until\`.`;
  const notes = [
    ...reply.warnings,
    ...reply.notes,
    ...cutNotes(reply.lines, question),
    ...(isTooLong ? [bound] : []),
  ];
  return { notice: DATA_NOTICE, logged: fitted(rows), notes: notes.map(spelledOut) };
}
