import { resolve } from 'node:path';
import { serveLiveChannel } from 'debuggable/internal/live-server';
import type { Plugin } from 'vite';
import { VIEWER, VIEWER_STUB } from '../erase.js';
import { installedVersion } from '../installed.js';
import { libraryEntries } from '../libraries/load.js';
import { checkPluginOptions, type PluginOptions } from '../options.js';
import { WORKERS_ENTRY } from '../workers.js';
import { forRequire } from './commonjs.js';
import { withFullPath } from './editor-links.js';
import { toLog } from './messages.js';
import { reactEntries, unsupportedBundler } from './peers.js';
import { modulesOfBundle } from './rollup-output.js';
import {
  AUTO_VIEWER_CODE,
  AUTO_VIEWER_ENTRY,
  AUTO_VIEWER_ID,
  RESOLVED_AUTO_VIEWER_ID,
  wantsAutoViewer,
  withAutoViewer,
} from './vite-auto-viewer.js';
import { ViteBuilds } from './vite-builds.js';
import { modulesToUpdate } from './vite-hot-updates.js';
import { LIVE_ENTRY, loadLiveModule, resolveLiveModule, withLiveChannel } from './vite-live.js';
import { addToWorkers } from './vite-workers.js';

export type { PluginOptions };

/**
 * Vite's scan sees the source before this plugin adds its imports. Left to find them later, Vite would
 * reload the page, and might bundle the runtime twice.
 */
function runtimeEntries(root: string, options: PluginOptions): string[] {
  if (installedVersion('debuggable', root) === undefined) return [];
  const forReact = reactEntries(root);
  if (wantsAutoViewer(options) && forReact.includes(VIEWER)) forReact.push(AUTO_VIEWER_ENTRY);
  return [
    'debuggable',
    'debuggable/internal',
    WORKERS_ENTRY,
    LIVE_ENTRY,
    ...forReact,
    ...libraryEntries(root),
  ];
}

/** The Vite plugin. It instruments for the dev server and Vitest, and erases for `vite build`. */
export default function debuggable(options: PluginOptions = {}): Plugin {
  checkPluginOptions(options);
  const builds = new ViteBuilds(options);
  /** Whether the dev server's pages get a viewer of their own. */
  let hasViewer = false;
  /** Whether the dev server's pages join the live channel. */
  let isLive = false;
  const plugin: Plugin = {
    name: 'debuggable',
    enforce: 'pre',
    config(config, environment) {
      // Vite tells plugins no version until 7, and the project's may not be the one that Vitest runs.
      // This field was renamed in Vite 5.
      if ('ssrBuild' in environment) throw unsupportedBundler('vite');
      addToWorkers(config, plugin);
      if (options.enabled === false) return {};
      return { optimizeDeps: { include: runtimeEntries(resolve(config.root ?? '.'), options) } };
    },
    configResolved(config) {
      // A worker's bundle is a part of the build that is already running.
      if (config.isWorker) builds.forConfig(config);
      else builds.start(config);
    },
    configureServer(server) {
      const build = builds.forConfig(server.config);
      if (!build.enabled) return;
      if (!server.config.plugins.some(({ name }) => name.startsWith('vitest'))) {
        hasViewer ||= wantsAutoViewer(options) && reactEntries(server.config.root).includes(VIEWER);
        // A framework's helper server, which only compiles, has no socket.
        if (server.config.server.ws !== false) {
          // The page's side is imported from the root, which may lack the package that a sibling has.
          isLive = installedVersion('debuggable', server.config.root) !== undefined;
          serveLiveChannel(server);
        }
      }
      server.middlewares.use((request, _, next) => {
        request.url &&= withFullPath(request.url, server.config.root);
        next();
      });
      // Vite 5 does not call its hot update hook for a new file.
      if (!Object.hasOwn(server, 'environments'))
        server.watcher.on('add', (file) => build.diagrams?.reread(file));
    },
    // A server build leaves packages external, so the viewer's entry would never reach `transform`.
    resolveId: {
      filter: { id: /^(?:debuggable\/viewer|virtual:debuggable\/[\w-]+)$/ },
      handler(source, importer, resolveOptions) {
        if (source === AUTO_VIEWER_ID) return RESOLVED_AUTO_VIEWER_ID;
        // Older versions of Vite ignore the filter.
        if (source !== VIEWER) return resolveLiveModule(source);
        if (builds.forHook(this).enabled) return null;
        return this.resolve(VIEWER_STUB, importer, resolveOptions);
      },
    },
    load: {
      filter: { id: /virtual:debuggable/ },
      handler: (id) => (id === RESOLVED_AUTO_VIEWER_ID ? AUTO_VIEWER_CODE : loadLiveModule(id, options)),
    },
    transform: {
      // This puts it before other early plugins too, such as the one that runs React Compiler.
      order: 'pre',
      handler(code, id, target) {
        const build = builds.forHook(this);
        const result = build.transform(code, id);
        // The dev server would take these files for imports of the module. It has `hotUpdate` instead.
        if (build.mode === 'production')
          for (const file of build.dependenciesOf(result)) this.addWatchFile(file);
        for (const diagnostic of result?.diagnostics ?? []) {
          const log = toLog(diagnostic, id);
          if (diagnostic.severity === 'error') this.error(log);
          else this.warn(log);
        }
        if (result === null) return null;
        let output = result.code;
        if (build.mode === 'development' && target?.ssr !== true) {
          if (hasViewer) output = withAutoViewer(output);
          if (isLive) output = withLiveChannel(output, id);
        }
        return { code: output, map: result.map };
      },
    },
    generateBundle(_, bundle) {
      // `resolveId` has swapped the viewer, unless the config names it as an external.
      const swapsViewer = ![...this.getModuleIds()].includes(VIEWER);
      const warnings = builds.forHook(this).checkOutput(() => modulesOfBundle(bundle, this), swapsViewer);
      for (const warning of warnings) this.warn(warning);
    },
    hotUpdate(edit) {
      return modulesToUpdate(builds.forHook(this), edit, this.environment.moduleGraph);
    },
    // Only Vite 5 calls this, since later versions prefer `hotUpdate`.
    handleHotUpdate: (edit) =>
      modulesToUpdate(builds.forConfig(edit.server.config), edit, edit.server.moduleGraph),
  };
  return plugin;
}

const required = forRequire(debuggable);
export { required as 'module.exports' };
