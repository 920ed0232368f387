import type { SourceMap } from 'magic-string';
import { readAnnotations } from './annotations/read.js';
import { isLoggerFile, resolveDefaultLogger } from './default-logger.js';
import { Reporter, WARNING_CODES, type Diagnostic } from './diagnostics.js';
import { erase } from './erase.js';
import { describeFile, type FileInfo } from './files.js';
import { instrument } from './instrument/instrument.js';
import { mentionsLibrary } from './libraries/load.js';
import { loadRuntimeFirst, needsRuntimeFirst } from './load-order.js';
import { checkTransformOptions, type TransformOptions } from './options.js';
import { mayHoldScript, readScript } from './script.js';
import { frameworkOf } from './sfc/blocks.js';
import { ComponentEdits } from './sfc/edits.js';
import { warnOfMarkupWrites } from './sfc/markup-writes.js';
import { Edits } from './syntax/edits.js';
import { languageOf } from './syntax/tree.js';
import { mentions } from './syntax/words.js';
import { prepareForWorkers, WORKER_HINT } from './workers.js';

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

/** A `.vue` or `.svelte` file is instrumented only where it has markers, whatever `traceAll` says. */
function describeModule(code: string, id: string, options: TransformOptions): FileInfo {
  const file = describeFile(id, options);
  if (frameworkOf(id) === undefined) return file;
  // The component's compiler may pass its script on as a module of its own, after it has been instrumented.
  if (languageOf(id) !== undefined)
    return code.includes('"debuggable/internal"') ? { ...file, treatment: 'skip' } : file;
  return file.treatment === 'trace' ? { ...file, treatment: 'instrument', isAuto: false } : file;
}

/**
 * Instruments a file's annotated code and erases its markers, or with `enabled: false` only erases them.
 * Returns null when nothing applies, and for a file with a syntax error that the parser cannot read past.
 */
export function transform(
  code: string,
  filename: string,
  options: TransformOptions = {},
): TransformResult | null {
  checkTransformOptions(options);
  const file = describeModule(code, filename, options);
  if (!mayHoldScript(filename) || file.treatment === 'skip') return null;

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
    WORKER_HINT.test(code) ||
    mentionsLibrary(code) ||
    needsRuntimeFirst(code, options) ||
    mentions(code, diagramNames) ||
    asserts.some((name) => code.includes(name.split('.').at(-1)!));
  if (!MARKER_HINT.test(code) && !(isOn && hasOtherWork())) return null;
  const script = readScript(code, filename);
  if (script === undefined || 'problem' in script) return null;
  const { tree } = script;

  const reporter = new Reporter(tree, file.relative, isOn ? (options.ignoreWarnings ?? []) : WARNING_CODES);
  const annotations = readAnnotations(tree, reporter);
  const hasMacros = script.blocks.length > 0 || /\.svelte\.[jt]s$/.test(file.absolute);
  const edits = hasMacros ? new ComponentEdits(code, script, file.absolute, reporter) : new Edits(code);
  const instruments = isOn && !annotations.on(tree.program).IgnoreDebuggable;
  erase(
    tree,
    annotations,
    edits,
    instruments ? 'instrumented' : options.enabled === false ? 'production' : 'excluded',
  );
  if (instruments) {
    instrument({ tree, annotations, edits, reporter, file, options, logger, diagramNames });
    warnOfMarkupWrites(code, script, annotations, reporter);
    loadRuntimeFirst(script, file.absolute, options, edits);
    prepareForWorkers(script, file.absolute, edits);
  }
  const { diagnostics } = reporter;
  if (edits.isEmpty && diagnostics.length === 0) return null;

  const output = edits.apply();
  const map = output.generateMap({ source: file.absolute, includeContent: true, hires: 'boundary' });
  return { code: output.toString(), map, diagnostics };
}
