import type { BuildOptions, PluginBuild } from 'esbuild';
import { createEsbuildPlugin, type UnpluginOptions } from 'unplugin';
import { checkPluginOptions, type PluginOptions } from '../options.js';
import { Build } from './build.js';
import { forRequire } from './commonjs.js';
import { modulesOfMetafile } from './esbuild-output.js';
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
  { initialOptions, esbuild, onStart, onEnd }: PluginBuild,
): UnpluginOptions {
  checkBundler('esbuild', esbuild.version);
  const warnings: { text: string }[] = [];
  const root = initialOptions.absWorkingDir ?? process.cwd();
  const build = new Build(options, {
    root,
    mode: esbuildMode(initialOptions),
    warn: (text) => warnings.push({ text }),
  });
  /** The code that this plugin has returned in the current run, by path. */
  const changed = new Map<string, string>();
  onStart(() => {
    changed.clear();
    build.diagrams?.scan();
    return { warnings };
  });
  if (!build.enabled) {
    // Only the metafile says what is in the output.
    initialOptions.metafile = true;
    onEnd(async ({ metafile, warnings: reported }) => {
      const leftovers = build.checkOutput(() => (metafile ? modulesOfMetafile(metafile, root, changed) : []));
      // A single build drops the warnings that this callback returns, so they are added and printed here.
      for (const text of leftovers) {
        const message = {
          id: '',
          pluginName: 'debuggable',
          text,
          location: null,
          notes: [],
          detail: undefined,
        };
        reported.push(message);
        if (initialOptions.logLevel !== 'silent' && initialOptions.logLevel !== 'error')
          console.warn(...(await esbuild.formatMessages([message], { kind: 'warning' })));
      }
    });
  }
  return {
    name: 'debuggable',
    // `default` is the loader that the build's own options give the file.
    esbuild: { onLoadFilter: /\.[cm]?[jt]sx?$/, loader: 'default' },
    transformInclude: (id) => build.handles(id),
    transform(code, id) {
      const result = build.transform(code, id);
      if (result !== null && !build.enabled) changed.set(id, result.code);
      return deliver(result, this, toText);
    },
  };
}

/** The esbuild plugin. It instruments when `process.env.NODE_ENV` is `development` or `test`. */
export default function debuggable(options: PluginOptions = {}): EsbuildPlugin {
  checkPluginOptions(options);
  return {
    name: 'debuggable',
    // Each build gets hooks of its own, since builds with different options may share the plugin.
    setup: (build: PluginBuild) =>
      createEsbuildPlugin(() => hooksFor(options, build))(undefined).setup(build),
  };
}

const required = forRequire(debuggable);
export { required as 'module.exports' };
