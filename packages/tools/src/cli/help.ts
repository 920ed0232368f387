import { createRequire } from 'node:module';
import { LIMITS } from './limits.js';

export function version(): string {
  return (createRequire(import.meta.url)('debuggable/package.json') as { version: string }).version;
}

export const HELP = `Usage: debuggable <command> [filter] [options]

Reads the open page of this project's Vite dev server, or a saved log.

Commands
  log [filter]       The latest entries, each under what led to it
  why <filter>       The chain behind the latest match, with source places
  state [filter]     Current values. From a file, those that were last logged
  problems           Stale writes, effect loops, duplicate requests and uncaught errors
  diff A B [filter]  Where two saved runs first part, ignoring times and ids
  mcp                Serves these commands as MCP tools on standard input and output

Options
  --file PATH        Read a log file, a Playwright test's folder, or - for standard input
  --follow           With log: keep printing entries as they come
  --limit N          Give up to N rows. The default is ${LIMITS.rows}, or ${LIMITS.problems} problems
  --until N          Read the log as it was at entry #N
  --full             Give whole values, arguments and results
  --json             Give data in place of text
  -h, --help         Print this
  -v, --version      Print the version

Filter (an entry must meet every term, as in the viewer)
  fern  '"two words"'  '/fe?rn/'     Text, a phrase or a pattern
  owner:Cart  name:total             An owner, or a field or function
  kind:state  role:request           Kinds: state, event, call
                                     Roles: input, effect, request, navigation, error, render
  is:error  is:pending               Failures, and calls that have not ended
  -owner:Clock                       A minus leaves matches out

Examples
  debuggable why name:total
  debuggable log is:error --follow
  debuggable state owner:useCart --json
  debuggable problems --file debuggable-log.jsonl
  debuggable why --until 42 --full
  debuggable diff passed.jsonl failed.jsonl -name:seed

The exit code is 1 for no match, a problem or a difference, and 2 for a wrong call, a bad file or no page.`;
