import { resolve } from 'node:path';
import { createRolldownPlugin } from 'unplugin';
import { checkPluginOptions, type PluginOptions } from '../options.js';
import { forRequire } from './commonjs.js';
import { toText } from './messages.js';
import { modeOf, type Mode } from './mode.js';
import { Rebuilds, rollupMode, type RollupLikeContext, type RollupLikePlugin } from './rollup-like.js';

export type { PluginOptions };

/** What is used of Rolldown's input options. */
interface InputOptions {
  readonly cwd?: string;
  readonly plugins?: unknown;
  readonly transform?: { readonly define?: Readonly<Record<string, string>> };
}

/** The plugin that does the work for the builds of one mode and root. */
function pluginFor(options: PluginOptions, mode: Mode, root: string): unknown {
  const builds = new Rebuilds(options);
  return createRolldownPlugin(() => ({
    name: 'debuggable',
    // Rolldown's command line leaves the frame out of a plugin's warning.
    transform: builds.transformHook(toText),
    rolldown: {
      buildStart() {
        builds.start({ root, mode, warn: (message) => this.warn(message) });
      },
      generateBundle(_, bundle) {
        builds.checkBundle(bundle, this);
      },
    },
  }))(undefined);
}

/** The Rolldown plugin. It goes by the `process.env.NODE_ENV` that the config defines, or else as for Rollup. */
export default function debuggable(options: PluginOptions = {}): RollupLikePlugin {
  checkPluginOptions(options);
  const plugins = new Map<string, unknown>();
  const plugin = {
    name: 'debuggable',
    // A development and a production build may share this object and run at the same time. Later hooks cannot
    // tell which of them is calling, so this one gives each build a plugin that is bound to its mode.
    options(this: RollupLikeContext, input: InputOptions): InputOptions {
      const mode = modeOf(input.transform?.define?.['process.env.NODE_ENV']) ?? rollupMode(this);
      const root = resolve(input.cwd ?? '.');
      const key = `${mode} ${root}`;
      if (!plugins.has(key)) plugins.set(key, pluginFor(options, mode, root));
      return { ...input, plugins: [plugins.get(key), input.plugins] };
    },
  };
  return plugin;
}

const required = forRequire(debuggable);
export { required as 'module.exports' };
