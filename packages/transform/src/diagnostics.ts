import type { SourceText } from './syntax/source-text.js';
import type { Span } from './syntax/tree.js';

type Text = readonly [message: string, fix: string];

/** Every message of the transform. docs/diagnostics.md lists them for users. */
const ERRORS = {
  'conflicting-markers': (first: string): Text => [
    `@${first} and @IgnoreDebuggable are on the same target.`,
    'Remove one of them.',
  ],
  'unknown-option': (name: string, suggestion: string): Text => [
    `"${name}" is not an option of @Debuggable.`,
    suggestion,
  ],
  'invalid-option': (problem: string, fix: string): Text => [problem, fix],
  'misplaced-marker': (marker: string, fix: string): Text => [`${marker} can mean nothing here.`, fix],
  'unresolved-logger': (option: string, problem: string): Text => [
    `defaultLogger "${option}" does not resolve: ${problem}.`,
    'Give a file relative to the project root and one of its exports, as in "./src/log.ts#appLogger".',
  ],
  'unsupported-bundler': (name: string, oldest: string): Text => [
    `This version of ${name} is too old: the plugin needs ${oldest} or later.`,
    `Run \`npm install --save-dev ${name}@latest\`.`,
  ],
};

const WARNINGS = {
  'marker-outside-target': (marker: string): Text => [
    `@${marker} has no effect, since nothing around it is marked.`,
    'Add @Debuggable to the class, store or component that holds it, or remove the marker.',
  ],
  'focus-on-constant': (name: string): Text => [
    `@FocusDebuggable is on "${name}", which can never change.`,
    'Move the marker to a member that changes, or remove it.',
  ],
  'nothing-to-track': (name: string): Text => [
    `"${name}" has no state and no calls to log.`,
    'Remove the marker, or move it to what changes.',
  ],
  'no-disposal': (name: string): Text => [
    `"${name}" has no disposal method, so it is observed until it is garbage-collected.`,
    'Add dispose(), or write @Debuggable({ isSingleton: true }) if it lives as long as the program.',
  ],
  'untraceable-function': (name: string, clash: string): Text => [
    `"${name}" is left as it is, since its body declares "${clash}" as a function and once more.`,
    'Rename one of the two declarations.',
  ],
  'unparsable-file': (problem: string): Text => [
    `The markers in this file log nothing, since its syntax cannot be read: ${problem.replace(/(?<![.?])$/, '.')}`,
    'Write this place in standard JavaScript or TypeScript, even if your compiler accepts it.',
  ],
  'classic-worker': (): Text => [
    'The markers in this file log nothing, since a classic worker cannot import the runtime.',
    "Start the worker with { type: 'module' }.",
  ],
  'compiler-macro': (name: string): Text => [
    `The value of ${name}(…) is not tracked, since the component's compiler must find that call as it is written.`,
    'Mark the functions that change it, or leave it out with @IgnoreDebuggable.',
  ],
  'assigned-in-markup': (name: string): Text => [
    `"${name}" is assigned in the component's markup, and those changes are not logged.`,
    'Assign it in a function of the script, and call that from the markup.',
  ],
  'missing-peer': (user: string, problem: string): Text => [
    `${user} needs React 18 or 19, but ${problem}.`,
    'Run `npm install react@19 react-dom@19`.',
  ],
  'compiled-first': (): Text => [
    '@rollup/plugin-typescript compiles each file before this plugin can see its markers.',
    'Compile with @rollup/plugin-swc instead, and check types with `tsc --noEmit`.',
  ],
  'left-in-production': (what: string, file: string, output: string): Text => [
    `${what} from ${file} is in ${output}, though Debuggable is not enabled in this build.`,
    "Import markers directly from 'debuggable', in files that the plugin can parse and sees first. Name a dependency that has markers in `include`, and rebuild one that was built with Debuggable enabled.",
  ],
  'enabled-in-production': (): Text => [
    'Debuggable is enabled in a production build. The log can show personal data to anyone who runs the app.',
    'Remove `enabled: true` from the plugin options, unless this build is meant for debugging.',
  ],
};

const CATALOGUE = { ...ERRORS, ...WARNINGS };

type DiagnosticCode = keyof typeof CATALOGUE;
export type WarningCode = keyof typeof WARNINGS;
export const WARNING_CODES = Object.keys(WARNINGS) as WarningCode[];

export interface Diagnostic {
  readonly code: DiagnosticCode;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly fix: string;
  /** Relative to the project root. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
  /** The lines around the place, with the place marked. */
  readonly frame: string;
}

type Details<Code extends DiagnosticCode> = Parameters<(typeof CATALOGUE)[Code]>;

function textOf<Code extends DiagnosticCode>(code: Code, details: Details<Code>): Text {
  return (CATALOGUE[code] as (...args: Details<Code>) => Text)(...details);
}

/** The text of a diagnostic that is about the configuration, and so has no place in a file. */
export function describe<Code extends DiagnosticCode>(code: Code, ...details: Details<Code>): string {
  return `[debuggable] ${textOf(code, details).join(' ')} (${code})`;
}

const FRAME_WIDTH = 160;

function codeFrame(source: SourceText, span: Span): string {
  const [line, column] = source.locate(span.start);
  const lines = source.code.split(/\r?\n/, line + 1);
  const width = String(line + 1).length;
  const from = Math.max(0, column - FRAME_WIDTH / 2);
  const rows = [line - 1, line, line + 1].flatMap((number) => {
    const text = lines[number - 1]?.slice(from, from + FRAME_WIDTH).replaceAll('\t', ' ');
    if (text === undefined) return [];
    const row = `${String(number).padStart(width)} | ${text}`.trimEnd();
    if (number !== line) return [row];
    const indent = column - 1 - from;
    const carets = '^'.repeat(Math.max(1, Math.min(span.end - span.start, text.length - indent)));
    return [row, `${' '.repeat(width)} | ${' '.repeat(indent)}${carets}`];
  });
  return rows.join('\n');
}

/** Collects the diagnostics of one file. */
export class Reporter {
  readonly #diagnostics: Diagnostic[] = [];
  readonly #source: SourceText;
  readonly #file: string;
  readonly #muted: readonly string[];

  constructor(source: SourceText, file: string, muted: readonly string[]) {
    this.#source = source;
    this.#file = file;
    this.#muted = muted;
  }

  /** In source order. */
  get diagnostics(): Diagnostic[] {
    return this.#diagnostics.toSorted((a, b) => a.line - b.line || a.column - b.column);
  }

  report<Code extends DiagnosticCode>(code: Code, span: Span, ...details: Details<Code>): void {
    const [line, column] = this.#source.locate(span.start);
    const isRepeat = this.#diagnostics.some(
      (it) => it.code === code && it.line === line && it.column === column,
    );
    if (isRepeat || this.#muted.includes(code)) return;
    const [message, fix] = textOf(code, details);
    const severity = code in ERRORS ? 'error' : 'warning';
    this.#diagnostics.push({
      code,
      severity,
      message,
      fix,
      file: this.#file,
      line,
      column,
      frame: codeFrame(this.#source, span),
    });
  }
}
