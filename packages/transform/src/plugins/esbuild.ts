import type { BuildOptions, PluginBuild } from 'esbuild';
import { createEsbuildPlugin, type UnpluginOptions } from 'unplugin';
import { checkPluginOptions, type PluginOptions } from '../options.js';
import { Build } from './build.js';
import { forRequire } from './commonjs.js';
import { deliver } from './hook.js';
import { toText } from './messages.js';
import { modeOf, type Mode } from './mode.js';
import { checkBundler } from './peers.js';

export type { PluginOptions };

/** Described here, so that the types fit each version of esbuild. */
interface EsbuildPlugin {
  name: string;
  setup(build: object): void | Promise<void>;
}

/** esbuild does not tell plugins whether it is watching or serving. */
function esbuildMode({ define, minify }: BuildOptions): Mode {
  const nodeEnv = define?.['process.env.NODE_ENV'] ?? (minify ? 'production' : process.env.NODE_ENV);
  return modeOf(nodeEnv) ?? 'unknown';
}

function hooksFor(
  options: PluginOptions,
  { initialOptions, esbuild, onStart }: PluginBuild,
): UnpluginOptions {
  checkBundler('esbuild', esbuild.version);
  const warnings: { text: string }[] = [];
  const build = new Build(options, {
    root: initialOptions.absWorkingDir ?? process.cwd(),
    mode: esbuildMode(initialOptions),
    warn: (text) => warnings.push({ text }),
  });
  onStart(() => {
    build.diagrams?.scan();
    return { warnings };
  });
  return {
    name: 'debuggable',
    // `default` is the loader that the build's own options give the file.
    esbuild: { onLoadFilter: /\.[cm]?[jt]sx?$/, loader: 'default' },
    transformInclude: (id) => build.handles(id),
    transform(code, id) {
      return deliver(build.transform(code, id), this, toText);
    },
  };
}

/** The esbuild plugin. It instruments when `process.env.NODE_ENV` is `development` or `test`. */
export default function debuggable(options: PluginOptions = {}): EsbuildPlugin {
  checkPluginOptions(options);
  return {
    name: 'debuggable',
    // Hooks of its own for each build, since builds with different options may share the plugin.
    setup: (build: PluginBuild) =>
      createEsbuildPlugin(() => hooksFor(options, build))(undefined).setup(build),
  };
}

const required = forRequire(debuggable);
export { required as 'module.exports' };
