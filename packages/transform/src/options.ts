import { inspect } from 'node:util';
import { WARNING_CODES, type WarningCode } from './diagnostics.js';
import { suggestName } from './suggest.js';

/** Globs are relative to the project root. A RegExp is tested against the absolute path. */
export type FilePatterns = string | RegExp | readonly (string | RegExp)[];

export interface PluginOptions {
  /** On for dev servers and tests, off for production builds, unless set. */
  readonly enabled?: boolean;
  /** Record with no markers: every change in the project's own source, or in these files, and what led to it. */
  readonly auto?: boolean | FilePatterns;
  /** With `auto`, `false` keeps the viewer from mounting itself under Vite's dev server. */
  readonly viewer?: boolean;
  /** Track state and streams. `true` by default. */
  readonly observeFlow?: boolean;
  /** Log calls. `true` by default. */
  readonly logAction?: boolean;
  /** The logger for all code in this build, as `'./src/log.ts#appLogger'`. */
  readonly defaultLogger?: string;
  /** The files to instrument. By default all but those in `node_modules`. */
  readonly include?: FilePatterns;
  /** Files whose markers are only erased. */
  readonly exclude?: FilePatterns;
  /** Treat every class, named function, store and module-level subject in these files as marked. */
  readonly traceAll?: boolean | FilePatterns;
  /** More names to redact, or `false` to redact only what is marked. */
  readonly redact?: readonly string[] | false;
  /** More names of methods that end observation. */
  readonly disposeMethods?: readonly string[];
  /** Assertion functions whose message gets a diagram when they fail. */
  readonly powerAssert?: { readonly functions: readonly string[] } | false;
  readonly ignoreWarnings?: readonly WarningCode[];
}

export interface TransformOptions extends PluginOptions {
  /** What locations and globs are relative to. The working directory by default. */
  readonly root?: string;
  /** The names of the `diagram: true` functions in other files. The plugins find these themselves. */
  readonly diagramNames?: readonly string[];
}

type Rule = readonly [expected: string, test: (value: unknown) => boolean];

const isNames = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'string' && item !== '');
const isPatterns = (value: unknown): boolean =>
  [value].flat().every((item) => (typeof item === 'string' && item !== '') || item instanceof RegExp);

const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
const NAMES: Rule = ['an array of names', isNames];
const PATTERNS: Rule = ['a glob, a RegExp or an array of them', isPatterns];
const FILES: Rule = ['true, false or globs', (value) => typeof value === 'boolean' || isPatterns(value)];

const PLUGIN_RULES: Readonly<Record<keyof PluginOptions, Rule>> = {
  enabled: BOOLEAN,
  observeFlow: BOOLEAN,
  logAction: BOOLEAN,
  defaultLogger: [
    'a string such as "./src/log.ts#appLogger"',
    (value) => typeof value === 'string' && value !== '',
  ],
  include: PATTERNS,
  exclude: PATTERNS,
  auto: FILES,
  viewer: BOOLEAN,
  traceAll: FILES,
  redact: ['an array of names, or false', (value) => value === false || isNames(value)],
  disposeMethods: NAMES,
  powerAssert: [
    "{ functions: ['assert', …] }",
    (value) =>
      value === false ||
      (Object.keys(Object(value)).join() === 'functions' &&
        isNames((value as { functions: unknown }).functions)),
  ],
  ignoreWarnings: [
    `an array of warning codes (${WARNING_CODES.join(', ')})`,
    (value) => Array.isArray(value) && value.every((code) => WARNING_CODES.includes(code as WarningCode)),
  ],
};

const TRANSFORM_RULES: Readonly<Record<keyof TransformOptions, Rule>> = {
  ...PLUGIN_RULES,
  root: ['a path', (value) => typeof value === 'string'],
  diagramNames: NAMES,
};

function show(value: unknown): string {
  return typeof value === 'function' ? 'a function' : inspect(value, { depth: 1, breakLength: Infinity });
}

function check(options: unknown, rules: Readonly<Record<string, Rule>>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`[debuggable] The options must be an object, but are ${show(options)}.`);
  }
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (rule === undefined)
      throw new TypeError(
        `[debuggable] "${name}" is not an option. ${suggestName(name, Object.keys(rules))}`,
      );
    if (value !== undefined && !rule[1](value)) {
      throw new TypeError(`[debuggable] The option "${name}" must be ${rule[0]}, but is ${show(value)}.`);
    }
  }
}

export function checkPluginOptions(options: unknown): asserts options is PluginOptions {
  check(options, PLUGIN_RULES);
}

export function checkTransformOptions(options: unknown): asserts options is TransformOptions {
  check(options, TRANSFORM_RULES);
}
