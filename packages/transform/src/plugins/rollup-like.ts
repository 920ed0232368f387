import type { UnpluginOptions } from 'unplugin';
import type { Diagnostic } from '../diagnostics.js';
import type { PluginOptions } from '../options.js';
import { Build, type Environment } from './build.js';
import { deliver } from './hook.js';
import type { Log } from './messages.js';
import { modeOf, type Mode } from './mode.js';
import { modulesOfBundle, type ModuleGraph, type RollupBundle } from './rollup-output.js';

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

  /** Warns of what a build that is not enabled has let into a bundle. */
  checkBundle(bundle: RollupBundle, context: ModuleGraph & Pick<RollupLikeContext, 'warn'>): void {
    for (const warning of this.current.checkOutput(() => modulesOfBundle(bundle, context)))
      context.warn(warning);
  }

  transformHook(format: (diagnostic: Diagnostic, id: string) => string | Log): UnpluginOptions['transform'] {
    const current = (): Build => this.current;
    // unplugin passes `order` on, though its types leave it out. The source must arrive uncompiled.
    const first = { order: 'pre' };
    return {
      ...first,
      filter: { id: /\.(?:[cm]?[jt]sx?|vue|svelte)(?:$|[?&])/ },
      handler(code, id) {
        const result = current().transform(code, id);
        for (const file of current().dependenciesOf(result)) this.addWatchFile(file);
        return deliver(result, this, (diagnostic) => format(diagnostic, id));
      },
    };
  }
}
