import { Reporter, type Diagnostic } from '../diagnostics.js';
import { describeFile } from '../files.js';
import type { TransformOptions } from '../options.js';
import { readScript } from '../script.js';
import { SourceText } from '../syntax/source-text.js';

const MARKER = /@(?:file:)?(?:Focus)?Debuggable\b|@Redact\b|\bdebuggable\s*\(/;

/** Vite serves a worker that is no module as it is written, so an import of the runtime would be a syntax error. */
export function isClassicWorker(id: string): boolean {
  return /[?&]worker_file&type=classic\b/.test(id);
}

/** The warning for a file whose markers will log nothing, because it could not be instrumented. */
export function unheededMarkers(code: string, id: string, options: TransformOptions): readonly Diagnostic[] {
  const marker = MARKER.exec(code);
  const { relative, treatment } = describeFile(id, options);
  if (marker === null || treatment === 'erase') return [];
  const reporter = new Reporter(new SourceText(code), relative, options.ignoreWarnings ?? []);
  const script = readScript(code, id);
  if (script !== undefined && 'problem' in script) reporter.report('unparsable-file', script, script.problem);
  else if (isClassicWorker(id))
    reporter.report('classic-worker', { start: marker.index, end: marker.index + marker[0].length });
  return reporter.diagnostics;
}
