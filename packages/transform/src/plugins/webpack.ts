import { createWebpackPlugin } from 'unplugin';
import { checkPluginOptions, type PluginOptions } from '../options.js';
import { forRequire } from './commonjs.js';
import { checkBundler } from './peers.js';
import { webpackLikeHooks, type WebpackLikePlugin } from './webpack-like.js';

export type { PluginOptions };

/** The webpack plugin. It instruments when `mode` is `development`. */
export default function debuggable(options: PluginOptions = {}): WebpackLikePlugin {
  checkPluginOptions(options);
  return createWebpackPlugin((_, meta) => {
    if (meta.framework !== 'webpack') return [];
    checkBundler('webpack', meta.versions.webpack);
    return webpackLikeHooks(options, meta.webpack.compiler);
  })(undefined);
}

const required = forRequire(debuggable);
export { required as 'module.exports' };
