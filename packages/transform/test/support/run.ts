import { inspect } from 'node:util';
import { DefaultDebugLogger, formatSnapshot, InMemoryLogger } from 'debuggable';
import { vi } from 'vitest';
import { compile, importFile, type Mode, type Program } from './compile.ts';

const MAX_TICKS = 300;

function show(value) {
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  return inspect(value, { depth: 8, breakLength: Infinity });
}

/**
 * Runs a program's default export, which reports what it sees through the function it is given. Each
 * report is stamped with the count of microtasks so far, so one microtask more or fewer shows.
 */
export async function run(program: Program, mode: Mode) {
  const { path, diagnostics } = await compile(program, mode);
  const effects = [];
  const logger = new InMemoryLogger();
  const onRejection = (error) => effects.push(`unhandled rejection ${show(error)}`);
  const listeners = process.rawListeners('unhandledRejection');
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', onRejection);
  const errors = vi
    .spyOn(console, 'error')
    .mockImplementation((...args) => effects.push(`console.error ${args.map(show)}`));
  // The plain program's markers warn that the plugin is missing.
  const notices = [];
  const warnings = vi.spyOn(console, 'warn').mockImplementation((text) => {
    if (!String(text).startsWith('[Debuggable]')) effects.push(text);
    else if (mode !== 'plain') notices.push(text);
  });
  DefaultDebugLogger.current = logger;
  try {
    const module = await importFile(path);
    let tick = 0;
    const count = () => ++tick < MAX_TICKS && queueMicrotask(count);
    queueMicrotask(count);
    const effect = (...values) => {
      effects.push(`${tick} ${values.map(show).join(' ')}`);
      return values.at(-1);
    };
    try {
      effect('result', await module.default(effect));
    } catch (error) {
      effects.push(`crashed ${error.stack}`);
    }
    await new Promise((resolve) => setImmediate(resolve));
  } finally {
    DefaultDebugLogger.current = undefined;
    errors.mockRestore();
    warnings.mockRestore();
    process.off('unhandledRejection', onRejection);
    for (const listener of listeners) process.on('unhandledRejection', listener);
  }
  return { effects, entries: logger.entries, notices, diagnostics };
}

function outcomeOf({ kind, outcome }) {
  if (kind !== 'call') return '';
  if (outcome === undefined) return ' ⇒ pending';
  const value = outcome.value === undefined ? '' : formatSnapshot(outcome.value);
  if (outcome.status === 'returned') return value === 'undefined' ? '' : ` ⇒ ${value || 'ended'}`;
  return ` ⇒ ${outcome.status} ${value}`.trimEnd();
}

/** The log, one entry a line: its number, its parent's, its owner, its message and its outcome. */
export function describeLog(entries) {
  const numbers = new Map(entries.map((entry, index) => [entry.sequence, index + 1]));
  const ids = new Map();
  return entries.map((entry) => {
    const { name, id } = entry.owner;
    ids.set(name, [...new Set([...(ids.get(name) ?? []), id])]);
    const nth = ids.get(name).indexOf(id);
    const parent = entry.parent === undefined ? '' : `<${numbers.get(entry.parent)}`;
    const owner = nth === 0 ? name : `${name}#${nth + 1}`;
    const line = `${numbers.get(entry.sequence)}${parent} ${owner} ${entry.message}${outcomeOf(entry)}`;
    return (entry.afterDispose ? `${line} (after dispose)` : line).replaceAll('\n', '\\n').trimEnd();
  });
}
