import MagicString from 'magic-string';
import type { Diagnostic } from '../diagnostics.js';
import type { TransformResult } from '../transform.js';

/** Adds diagnostics to a result. Where the transform gave none, the file stays as it is. */
export function withDiagnostics(
  result: TransformResult | null,
  code: string,
  path: string,
  diagnostics: readonly Diagnostic[],
): TransformResult | null {
  if (diagnostics.length === 0) return result;
  return {
    code: result?.code ?? code,
    map:
      result?.map ??
      new MagicString(code).generateMap({ source: path, includeContent: true, hires: 'boundary' }),
    diagnostics: [...(result?.diagnostics ?? []), ...diagnostics],
  };
}
