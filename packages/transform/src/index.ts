export type { Diagnostic } from './diagnostics.js';
export type { PluginOptions, TransformOptions } from './options.js';
export { transform, type TransformResult } from './transform.js';
