import type { SourceMap } from 'magic-string';
import { readAnnotations } from './annotations/read.js';
import { isLoggerFile, resolveDefaultLogger } from './default-logger.js';
import { Reporter, WARNING_CODES, type Diagnostic } from './diagnostics.js';
import { erase } from './erase.js';
import { describeFile } from './files.js';
import { instrument } from './instrument/instrument.js';
import { checkTransformOptions, type TransformOptions } from './options.js';
import { Edits } from './syntax/edits.js';
import { languageOf, Tree } from './syntax/tree.js';
import { mentions } from './syntax/words.js';

export interface TransformResult {
  readonly code: string;
  readonly map: SourceMap;
  readonly diagnostics: readonly Diagnostic[];
}

const MARKER_HINT = /[dD]ebuggable|@Redact/;

const nameSets = new WeakMap<readonly string[], ReadonlySet<string>>();

function setOf(names: readonly string[] = []): ReadonlySet<string> {
  const set = nameSets.get(names) ?? new Set(names);
  nameSets.set(names, set);
  return set;
}

/**
 * Instruments a file's annotated code and erases its markers, or with `enabled: false` only erases them.
 * Returns null when nothing applies, and for a file with a syntax error.
 */
export function transform(
  code: string,
  filename: string,
  options: TransformOptions = {},
): TransformResult | null {
  checkTransformOptions(options);
  const language = languageOf(filename);
  const file = describeFile(filename, options);
  if (language === undefined || file.treatment === 'skip') return null;

  const isOn = options.enabled !== false && file.treatment !== 'erase';
  const diagramNames = setOf(options.diagramNames);
  const asserts = options.powerAssert ? options.powerAssert.functions : [];
  const logger =
    isOn && options.defaultLogger !== undefined
      ? resolveDefaultLogger(options.defaultLogger, options.root ?? process.cwd())
      : undefined;
  const hasOtherWork = (): boolean =>
    isLoggerFile(logger, file) ||
    file.treatment === 'trace' ||
    mentions(code, diagramNames) ||
    asserts.some((name) => code.includes(name.split('.').at(-1)!));
  if (!MARKER_HINT.test(code) && !(isOn && hasOtherWork())) return null;
  const tree = Tree.parse(code, language);
  if (tree === undefined) return null;

  const reporter = new Reporter(tree, file.relative, isOn ? (options.ignoreWarnings ?? []) : WARNING_CODES);
  const annotations = readAnnotations(tree, reporter);
  const edits = new Edits(code);
  const instruments = isOn && !annotations.on(tree.program).IgnoreDebuggable;
  erase(
    tree,
    annotations,
    edits,
    instruments ? 'instrumented' : options.enabled === false ? 'production' : 'excluded',
  );
  if (instruments) {
    instrument({ tree, annotations, edits, reporter, file, options, logger, diagramNames });
  }
  const { diagnostics } = reporter;
  if (edits.isEmpty && diagnostics.length === 0) return null;

  const output = edits.apply();
  const map = output.generateMap({ source: file.absolute, includeContent: true, hires: 'boundary' });
  return { code: output.toString(), map, diagnostics };
}
