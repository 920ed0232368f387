import { parseFilter } from 'debuggable/internal/analysis';
import { closest, distance } from 'fastest-levenshtein';
import { CommandError } from './answer.js';
import type { CommandName } from './commands/index.js';
import { STANDARD_INPUT } from './log-file.js';

export type Command = CommandName | 'mcp';

type Option = 'file' | 'limit' | 'until' | 'json' | 'full' | 'follow' | 'help' | 'version';

const WITH_VALUE: readonly Option[] = ['file', 'limit', 'until'];
const ALL_OPTIONS: readonly Option[] = [...WITH_VALUE, 'json', 'full', 'follow', 'help', 'version'];
const READING: readonly Option[] = ['file', 'limit', 'until', 'json', 'full'];

const OPTIONS: Readonly<Record<Command, readonly Option[]>> = {
  log: [...READING, 'follow'],
  why: READING,
  state: READING,
  problems: READING,
  diff: ['limit', 'json', 'full'],
  mcp: ['file'],
};

const ALIASES = new Map([
  ['-h', '--help'],
  ['-v', '--version'],
]);

export interface Call {
  readonly command: Command;
  readonly files: readonly string[];
  readonly filter: string;
  readonly limit: number | undefined;
  readonly until: number | undefined;
  readonly json: boolean;
  readonly full: boolean;
  readonly follow: boolean;
}

function unknown(what: 'command' | 'option', word: string, choices: readonly string[]): CommandError {
  const nearest = closest(word, choices);
  const advice =
    distance(word, nearest) <= 2 ? `Did you mean ${nearest}?` : `The ${what}s are ${choices.join(', ')}.`;
  return new CommandError(`There is no ${what} ${word}. ${advice}`);
}

/** As a filter, `-f` or `-json` would silently answer another question. */
function looksLikeOption(arg: string): boolean {
  return /^-[a-z]\d*$/i.test(arg) || ALL_OPTIONS.some((option) => arg.split('=')[0] === `-${option}`);
}

function oneDash(arg: string): CommandError {
  const meant = ALL_OPTIONS.filter((option) => `-${option}`.startsWith(arg.split('=')[0]!));
  const advice =
    meant.length > 0 ? `Did you mean --${meant.join(' or --')}?` : 'For the options, run debuggable --help.';
  return new CommandError(`There is no option ${arg}. ${advice} To use it as a filter, put it after --.`);
}

/** Node's `parseArgs` would read a term that excludes, such as `-owner:Clock`, as a row of one-letter options. */
function split(args: readonly string[]): { words: string[]; options: Map<Option, string> } {
  const words: string[] = [];
  const options = new Map<Option, string>();
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [, name, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(ALIASES.get(arg) ?? arg) ?? [];
    if (arg === '--') words.push(...rest.splice(0));
    else if (name === undefined && looksLikeOption(arg)) throw oneDash(arg);
    else if (name === undefined) words.push(arg);
    else {
      const option = ALL_OPTIONS.find((it) => it === name);
      if (option === undefined)
        throw unknown(
          'option',
          `--${name}`,
          ALL_OPTIONS.map((it) => `--${it}`),
        );
      const takesValue = WITH_VALUE.includes(option);
      const value = attached ?? (takesValue && !rest[0]?.startsWith('--') ? rest.shift() : undefined);
      if (takesValue ? !value : value !== undefined)
        throw new CommandError(`--${option} ${takesValue ? 'needs a' : 'takes no'} value.`);
      if (takesValue && options.has(option)) throw new CommandError(`--${option} is given twice.`);
      options.set(option, value ?? '');
    }
  }
  return { words, options };
}

function wholeNumber(option: Option, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  // Rows show a sequence as `#42`.
  const digits = option === 'until' ? text.replace(/^#/, '') : text;
  if (/^[1-9]\d{0,14}$/.test(digits)) return Number(digits);
  throw new CommandError(`--${option} must be a whole number from 1, but is ${text}.`);
}

function filesOf(command: Command, words: string[], file: string | undefined): string[] {
  if (command === 'mcp' && file === STANDARD_INPUT)
    throw new CommandError('mcp talks on standard input, so it cannot read a log from there.');
  if (command !== 'diff') return file === undefined ? [] : [file];
  if (words.length < 2)
    throw new CommandError('diff needs two log files: debuggable diff passed.jsonl failed.jsonl');
  if (words[0] === STANDARD_INPUT && words[1] === STANDARD_INPUT)
    throw new CommandError('Only one of the two logs can come from standard input.');
  return words.splice(0, 2);
}

/** Throws a `CommandError` that names what is wrong with the call. */
export function parseArguments(args: readonly string[]): Call | 'help' | 'version' {
  const { words, options } = split(args);
  const name = words.shift();
  if (options.has('help') || name === 'help') return 'help';
  if (options.has('version')) return 'version';
  const commands = Object.keys(OPTIONS) as Command[];
  if (name === undefined)
    throw new CommandError(`Name a command: ${commands.join(', ')}. For examples, run debuggable --help.`);
  const command = commands.find((it) => it === name);
  if (command === undefined) throw unknown('command', name, commands);
  const stray = [...options.keys()].find((option) => !OPTIONS[command].includes(option));
  if (stray !== undefined) throw new CommandError(`${command} does not take --${stray}.`);
  const clash = (['file', 'until'] as const).find((option) => options.has('follow') && options.has(option));
  if (clash !== undefined)
    throw new CommandError(`--follow follows the open page, so it cannot go with --${clash}.`);

  const files = filesOf(command, words, options.get('file'));
  const filter = words.join(' ');
  const path = parseFilter(filter).find(({ value }) => value.endsWith('.jsonl'))?.value;
  if (path !== undefined && command === 'diff')
    throw new CommandError(`diff compares two files, and ${path} is a third.`);
  if (path !== undefined && files.length === 0)
    throw new CommandError(`To read a file, pass --file ${path}.`);
  if (words.length > 0 && (command === 'problems' || command === 'mcp'))
    throw new CommandError(`${command} takes no filter, but was given ${filter}.`);
  return {
    command,
    files,
    filter,
    limit: wholeNumber('limit', options.get('limit')),
    until: wholeNumber('until', options.get('until')),
    json: options.has('json'),
    full: options.has('full'),
    follow: options.has('follow'),
  };
}
