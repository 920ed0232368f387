import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { EnvironmentModuleNode, Plugin } from 'vite';
import { checkPluginOptions, type PluginOptions } from '../options.js';
import { mentions } from '../transform.js';
import { Build, headline } from './build.js';

export type { PluginOptions };

function isInstalled(name: string, root: string): boolean {
  try {
    createRequire(join(root, 'package.json')).resolve(name);
    return true;
  } catch {
    return false;
  }
}

/**
 * Vite's scan sees the source before this plugin adds its imports. Left to find them later, Vite would
 * reload the page, and might bundle the runtime twice.
 */
function runtimeEntries(root: string): string[] {
  const withReact = isInstalled('react', root) ? ['debuggable/internal/react', 'debuggable/viewer'] : [];
  return isInstalled('debuggable', root) ? ['debuggable', 'debuggable/internal', ...withReact] : [];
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
  /** The diagram names that the latest edit brought. Each environment hears of that edit in turn. */
  let latest: { timestamp: number; names: Set<string> } | undefined;
  return {
    name: 'debuggable',
    enforce: 'pre',
    config: (config) =>
      options.enabled === false
        ? {}
        : { optimizeDeps: { include: runtimeEntries(resolve(config.root ?? '.')) } },
    configResolved(config) {
      const warn = (message: string): void => config.logger.warn(message);
      build = new Build(options, { root: config.root, isProduction: config.command === 'build', warn });
    },
    transform: {
      // Before other early plugins too, such as the one that runs React Compiler.
      order: 'pre',
      handler(code, id) {
        const result = build.transform(code, id);
        for (const diagnostic of result?.diagnostics ?? []) {
          const { line, column, frame } = diagnostic;
          const log = { message: headline(diagnostic), id, frame, loc: { file: id, line, column } };
          if (diagnostic.severity === 'error') this.error(log);
          else this.warn(log);
        }
        return result && { code: result.code, map: result.map };
      },
    },
    /** A new diagram name changes the files that call it. One that is gone leaves them harmless. */
    hotUpdate({ file, timestamp, modules }) {
      if (latest?.timestamp !== timestamp) latest = { timestamp, names: new Set() };
      for (const name of build.diagrams?.reread(file) ?? []) latest.names.add(name);
      const { names } = latest;
      if (names.size === 0) return undefined;
      const callers = [...this.environment.moduleGraph.idToModuleMap.values()].filter((module) =>
        mentions(sourceOf(module), names),
      );
      return [...new Set([...modules, ...callers])];
    },
  };
}
