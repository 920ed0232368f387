import { createRollupPlugin } from 'unplugin';
import { describe } from '../diagnostics.js';
import { toPosix } from '../files.js';
import { checkPluginOptions, type PluginOptions } from '../options.js';
import { forRequire } from './commonjs.js';
import { toLog } from './messages.js';
import { checkBundler } from './peers.js';
import { Rebuilds, rollupMode, type RollupLikeContext, type RollupLikePlugin } from './rollup-like.js';
import type { ModuleGraph, RollupBundle } from './rollup-output.js';

export type { PluginOptions };

interface Log {
  readonly code?: string;
  readonly id?: string;
  readonly ids?: readonly string[];
}

/**
 * Warnings that this package brings, and that the app can do nothing about. The viewer's 'use client' is for Next.js,
 * and a bundle loses nothing by dropping it. The cycle is inside the library that names an input's target.
 */
function isOurNoise({ code, id = '', ids = [] }: Log): boolean {
  if (code === 'MODULE_LEVEL_DIRECTIVE') return toPosix(id).includes('/debuggable/dist/viewer/');
  return code === 'CIRCULAR_DEPENDENCY' && ids.every((it) => toPosix(it).includes('/dom-accessibility-api/'));
}

/** The Rollup plugin. It instruments when `NODE_ENV` is `development` or `test`, or is unset in watch mode. */
export default function debuggable(options: PluginOptions = {}): RollupLikePlugin {
  checkPluginOptions(options);
  const builds = new Rebuilds(options);
  const diagramNames = (): string | undefined => builds.current.diagrams?.names.join();
  /** The names that Rollup's cache was made with. A failed build leaves the cache as it was. */
  let cachedNames: string | undefined;
  let startNames: string | undefined;
  return createRollupPlugin(() => ({
    name: 'debuggable',
    transform: builds.transformHook(toLog),
    rollup: {
      buildStart(
        this: RollupLikeContext,
        { plugins }: { plugins: readonly { name: string; load?: unknown }[] },
      ) {
        checkBundler('rollup', this.meta.rollupVersion);
        const isCompiledFirst = plugins.some(({ name, load }) => name === 'typescript' && load !== undefined);
        if (isCompiledFirst && !options.ignoreWarnings?.includes('compiled-first'))
          this.warn(describe('compiled-first'));
        builds.start({ root: process.cwd(), mode: rollupMode(this), warn: (message) => this.warn(message) });
        startNames = diagramNames();
      },
      onLog: (_level: string, log: Log) => (isOurNoise(log) ? false : undefined),
      shouldTransformCachedModule: ({ id }: { id: string }) =>
        cachedNames !== startNames && builds.current.handles(id) ? true : null,
      generateBundle(this: RollupLikeContext & ModuleGraph, _: unknown, bundle: RollupBundle) {
        builds.checkBundle(bundle, this);
      },
      buildEnd(error?: Error) {
        if (error === undefined) cachedNames = startNames;
      },
    },
  }))(undefined);
}

const required = forRequire(debuggable);
export { required as 'module.exports' };
