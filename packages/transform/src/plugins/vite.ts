import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { EnvironmentModuleNode, Plugin } from 'vite';
import { installedVersion } from '../installed.js';
import { checkPluginOptions, type PluginOptions } from '../options.js';
import { mentions } from '../syntax/words.js';
import { Build } from './build.js';
import { forRequire } from './commonjs.js';
import { withFullPath } from './editor-links.js';
import { toLog } from './messages.js';
import { reactEntries, unsupportedBundler } from './peers.js';

export type { PluginOptions };

/**
 * Vite's scan sees the source before this plugin adds its imports. Left to find them later, Vite would
 * reload the page, and might bundle the runtime twice.
 */
function runtimeEntries(root: string): string[] {
  if (installedVersion('debuggable', root) === undefined) return [];
  return ['debuggable', 'debuggable/internal', ...reactEntries(root)];
}

function sourceOf({ file }: EnvironmentModuleNode): string {
  try {
    return file === null || file.includes('/node_modules/') ? '' : readFileSync(file, 'utf8');
  } catch {
    // A virtual module.
    return '';
  }
}

/** The Vite plugin. It instruments for the dev server and Vitest, and erases for `vite build`. */
export default function debuggable(options: PluginOptions = {}): Plugin {
  checkPluginOptions(options);
  let build: Build;
  /** The diagram names and relinked files that the latest edit brought. Each environment hears of that edit in turn. */
  let latest: { timestamp: number; names: Set<string>; files: string[] } | undefined;
  return {
    name: 'debuggable',
    enforce: 'pre',
    config: (config) =>
      options.enabled === false
        ? {}
        : { optimizeDeps: { include: runtimeEntries(resolve(config.root ?? '.')) } },
    configResolved(config) {
      // Vite 5 does not tell plugins its version, and the project's may not be the one that Vitest runs.
      if (!Object.hasOwn(config, 'environments')) throw unsupportedBundler('vite');
      const warn = (message: string): void => config.logger.warn(message);
      const mode = config.command === 'build' ? 'production' : 'development';
      build = new Build(options, { root: config.root, mode, warn });
    },
    configureServer({ middlewares, config }) {
      if (!build.enabled) return;
      middlewares.use((request, _, next) => {
        request.url &&= withFullPath(request.url, config.root);
        next();
      });
    },
    transform: {
      // Before other early plugins too, such as the one that runs React Compiler.
      order: 'pre',
      handler(code, id) {
        const result = build.transform(code, id);
        for (const diagnostic of result?.diagnostics ?? []) {
          const log = toLog(diagnostic, id);
          if (diagnostic.severity === 'error') this.error(log);
          else this.warn(log);
        }
        return result && { code: result.code, map: result.map };
      },
    },
    /** A new diagram name changes the files that call it. One that is gone leaves them harmless. */
    hotUpdate({ file, timestamp, modules }) {
      if (latest?.timestamp !== timestamp)
        latest = { timestamp, names: new Set(), files: build.relinkedFiles() };
      for (const name of build.diagrams?.reread(file) ?? []) latest.names.add(name);
      const { names, files } = latest;
      if (names.size + files.length === 0) return undefined;
      const { moduleGraph } = this.environment;
      const affected = [...moduleGraph.idToModuleMap.values()].filter(
        (module) => files.includes(module.file!) || (names.size > 0 && mentions(sourceOf(module), names)),
      );
      // A module that is merely returned may keep its transformed code.
      for (const module of affected) moduleGraph.invalidateModule(module);
      return [...new Set([...modules, ...affected])];
    },
  };
}

const required = forRequire(debuggable);
export { required as 'module.exports' };
