import type { UnpluginOptions } from 'unplugin';
import type { Diagnostic } from '../diagnostics.js';
import type { PluginOptions } from '../options.js';
import { Build, type Environment } from './build.js';
import { deliver } from './hook.js';
import type { Log } from './messages.js';
import { modeOf, type Mode } from './mode.js';

/** Described here, so that the types need no bundler to be installed. */
export interface RollupLikePlugin {
  name: string;
}

export interface RollupLikeContext {
  readonly meta: { readonly watchMode: boolean; readonly rollupVersion: string };
  warn(message: string): void;
}

/** Rollup and Rolldown have no mode of their own. */
export function rollupMode({ meta }: RollupLikeContext): Mode {
  return modeOf(process.env.NODE_ENV) ?? (meta.watchMode ? 'development' : 'unknown');
}

/** The successive builds of one Rollup or Rolldown plugin. */
export class Rebuilds {
  readonly #options: PluginOptions;
  #build: Build | undefined;
  #key: string | undefined;

  constructor(options: PluginOptions) {
    this.#options = options;
  }

  /** Known once a build has started. */
  get current(): Build {
    return this.#build!;
  }

  start(environment: Environment): void {
    // Several configs may share one plugin.
    const key = `${environment.mode} ${environment.root}`;
    if (key === this.#key) this.current.diagrams?.scan();
    else this.#build = new Build(this.#options, environment);
    this.#key = key;
  }

  transformHook(format: (diagnostic: Diagnostic, id: string) => string | Log): UnpluginOptions['transform'] {
    const transform = (code: string, id: string): ReturnType<Build['transform']> =>
      this.current.transform(code, id);
    // unplugin passes `order` on, though its types leave it out. The source must arrive uncompiled.
    const first = { order: 'pre' };
    return {
      ...first,
      filter: { id: /\.[cm]?[jt]sx?(?:$|[?&])/ },
      handler(code, id) {
        return deliver(transform(code, id), this, (diagnostic) => format(diagnostic, id));
      },
    };
  }
}
