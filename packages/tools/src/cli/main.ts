#!/usr/bin/env node
import type { Line, Question } from './answer.js';
import { parseArguments } from './arguments.js';
import { DEFAULT_LIMITS, prepare, type Reply } from './commands/index.js';
import { follow } from './follow.js';
import { HELP, version } from './help.js';
import { describePage, isUsersError } from './reader.js';
import { cutNotes } from './rows.js';
import { endQuietlyOnClosedPipe, print, printJson, warn } from './terminal.js';

const spell: Question['spell'] = (option, value) =>
  value === undefined ? `--${option}` : `--${option} ${value}`;

function linesOf(text: string): Line[] {
  return text.split('\n').map((line) => [{ text: line }]);
}

function printReply({ page, lines, notes }: Reply, question: Question): Promise<void> {
  const dim = (text: string): Line => [{ text, style: 'dim' }];
  const after = [...notes, ...cutNotes(lines, question)];
  return print([
    ...(page ? [dim(describePage(page))] : []),
    ...lines,
    ...(lines.length > 0 && after.length > 0 ? [[]] : []),
    // With no rows, the notes are the answer.
    ...after.map((text) => (lines.length > 0 ? dim(text) : [{ text }])),
  ]);
}

async function main(args: readonly string[]): Promise<void> {
  const call = parseArguments(args);
  if (call === 'help') return print(linesOf(HELP));
  if (call === 'version') return print(linesOf(version()));
  const { command, files, filter, until, full, json } = call;
  // The MCP library takes longer to load than most answers take.
  if (command === 'mcp') return (await import('../mcp/server.js')).serve(files[0]);
  const question: Question = { filter, limit: call.limit ?? DEFAULT_LIMITS[command], until, full, spell };
  if (call.follow) return follow(question, json);

  const reply = await prepare(command, files)(question);
  const { status, page, notes, warnings } = reply;
  process.exitCode = status;
  await warn(warnings);
  return json ? printJson([{ ...reply.data(), page, notes, warnings }]) : printReply(reply, question);
}

endQuietlyOnClosedPipe();
try {
  await main(process.argv.slice(2));
} catch (error) {
  // Node's own code for an uncaught error is 1, which here would pass for an answer.
  process.exitCode = 2;
  const fault = `This is a fault of debuggable itself. Please report it.\n${(error as Error).stack ?? error}`;
  await print(
    isUsersError(error) ? [[{ text: `debuggable: ${error.message}` }]] : linesOf(fault),
    process.stderr,
  );
}
