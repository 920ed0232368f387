import { resolve } from 'node:path';
import { createRolldownPlugin } from 'unplugin';
import { checkPluginOptions, type PluginOptions } from '../options.js';
import { forRequire } from './commonjs.js';
import { toText } from './messages.js';
import { modeOf } from './mode.js';
import { Rebuilds, rollupMode, type RollupLikePlugin } from './rollup-like.js';

export type { PluginOptions };

/** The Rolldown plugin. It goes by the `process.env.NODE_ENV` that the config defines, or else as for Rollup. */
export default function debuggable(options: PluginOptions = {}): RollupLikePlugin {
  checkPluginOptions(options);
  const builds = new Rebuilds(options);
  let defined: string | undefined;
  const plugin = createRolldownPlugin(() => ({
    name: 'debuggable',
    // Rolldown's command line leaves the frame out of a plugin's warning.
    transform: builds.transformHook(toText),
    rolldown: {
      // The options that `buildStart` gets leave `transform` out.
      options({ transform }) {
        defined = transform?.define?.['process.env.NODE_ENV'];
      },
      generateBundle(_, bundle) {
        builds.checkBundle(bundle, this);
      },
      buildStart({ cwd }) {
        const mode = modeOf(defined) ?? rollupMode(this);
        builds.start({ root: resolve(cwd), mode, warn: (message) => this.warn(message) });
      },
    },
  }));
  return plugin(undefined) as RollupLikePlugin;
}

const required = forRequire(debuggable);
export { required as 'module.exports' };
