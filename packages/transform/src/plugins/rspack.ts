import { createRspackPlugin } from 'unplugin';
import { checkPluginOptions, type PluginOptions } from '../options.js';
import { forRequire } from './commonjs.js';
import { checkBundler } from './peers.js';
import { webpackLikeHooks, type WebpackLikePlugin } from './webpack-like.js';

export type { PluginOptions };

/** The Rspack plugin. It instruments when `mode` is `development`. */
export default function debuggable(options: PluginOptions = {}): WebpackLikePlugin {
  checkPluginOptions(options);
  return createRspackPlugin((_, meta) => {
    if (meta.framework !== 'rspack') return [];
    checkBundler('@rspack/core', meta.versions.rspack);
    return webpackLikeHooks(options, meta.rspack.compiler);
  })(undefined);
}

const required = forRequire(debuggable);
export { required as 'module.exports' };
