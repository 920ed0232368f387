import type { UnpluginContext, UnpluginMessage } from 'unplugin';
import type { Diagnostic } from '../diagnostics.js';
import type { TransformResult } from '../transform.js';

/** Hands a result to an unplugin bundler: the diagnostics to its channels, and the rest as a hook returns it. */
export function deliver(
  result: TransformResult | null,
  context: UnpluginContext,
  format: (diagnostic: Diagnostic) => string | UnpluginMessage,
): Pick<TransformResult, 'code' | 'map'> | undefined {
  if (result === null) return undefined;
  for (const diagnostic of result.diagnostics) {
    if (diagnostic.severity === 'error') context.error(format(diagnostic));
    else context.warn(format(diagnostic));
  }
  return { code: result.code, map: result.map };
}
