import type { ResolvedConfig } from 'vite';
import type { PluginOptions } from '../options.js';
import { Build } from './build.js';

type Config = Pick<ResolvedConfig, 'command' | 'root' | 'logger'>;

/** The `this` of a hook. Vite 5 has no environments. */
interface HookContext {
  readonly environment?: { readonly config: Config };
}

/**
 * The builds and dev servers that use one plugin object. They can overlap: a framework may start a dev server
 * with the same plugins in the middle of `vite build`. So each hook must ask which of them it is running for.
 */
export class ViteBuilds {
  readonly #options: PluginOptions;
  readonly #builds = new Map<string, Build>();
  readonly #latest: Partial<Record<Config['command'], Config>> = {};

  constructor(options: PluginOptions) {
    this.#options = options;
  }

  /** Starts afresh for a config that has just been resolved. */
  start(config: Config): Build {
    const { command, root, logger } = config;
    const mode = command === 'build' ? 'production' : 'development';
    const build = new Build(this.#options, { root, mode, warn: (message) => logger.warn(message) });
    this.#builds.set(`${command} ${root}`, build);
    this.#latest[command] = config;
    return build;
  }

  forConfig(config: Config): Build {
    return this.#builds.get(`${config.command} ${config.root}`) ?? this.start(config);
  }

  forHook(context: HookContext): Build {
    if (context.environment !== undefined) return this.forConfig(context.environment.config);
    // In Vite 5, only a hook that Rollup itself calls has a `cache`. The dev server's stand-in has none.
    const { build, serve } = this.#latest;
    return this.forConfig(('cache' in context ? (build ?? serve) : (serve ?? build))!);
  }
}
