import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import type { UnpluginOptions } from 'unplugin';
import { installedVersion } from '../installed.js';
import type { PluginOptions } from '../options.js';
import { Build } from './build.js';
import { deliver } from './hook.js';
import { toError, toText } from './messages.js';
import { webpackMode } from './mode.js';
import { NamesFile } from './names-file.js';
import { modulesOfCompilation, type Compilation } from './webpack-output.js';

/** Described here, so that the types need no bundler to be installed. */
export interface WebpackLikePlugin {
  apply(compiler: object): void;
}

interface Hook<Argument> {
  tap(name: string, listener: (argument: Argument) => void): void;
}

/** What is used of webpack's and Rspack's compiler. */
export interface Compiler {
  readonly context: string;
  readonly options: { readonly mode?: string };
  readonly hooks: {
    readonly beforeRun: Hook<unknown>;
    readonly watchRun: Hook<unknown>;
    readonly thisCompilation: Hook<Compilation>;
    readonly afterCompile: Hook<Compilation>;
  };
  readonly inputFileSystem: { purge?(path: string): void } | null;
  readonly fileTimestamps?: Map<string, unknown>;
  modifiedFiles?: ReadonlySet<string>;
}

/** The name is part of each module's cache key, so a persistent cache cannot outlive a change of options. */
function cacheName(options: PluginOptions): string {
  const settings = [installedVersion('debuggable', import.meta.dirname), options];
  const text = inspect(settings, { depth: null, maxArrayLength: null });
  return `debuggable-${createHash('sha256').update(text).digest('hex').slice(0, 8)}`;
}

export function webpackLikeHooks(options: PluginOptions, compiler: Compiler): UnpluginOptions {
  const { context: root, hooks } = compiler;
  const build = new Build(options, {
    root,
    mode: webpackMode(compiler.options.mode),
    warn: (message) =>
      hooks.thisCompilation.tap('debuggable', ({ warnings }) => warnings.push(toError(message))),
  });
  const { diagrams } = build;
  const namesFile = new NamesFile(root);
  let announced: readonly string[] | undefined;

  /** The watcher would report the file's change one compilation late, or never: it may ignore `node_modules`. */
  function announceNames(): void {
    if (diagrams === undefined) return;
    diagrams.scan();
    if (announced === diagrams.names) return;
    namesFile.sync(diagrams);
    announced = diagrams.names;
    compiler.inputFileSystem?.purge?.(namesFile.path);
    compiler.fileTimestamps?.delete(namesFile.path);
    compiler.modifiedFiles &&= new Set([...compiler.modifiedFiles, namesFile.path]);
  }
  hooks.beforeRun.tap('debuggable', announceNames);
  hooks.watchRun.tap('debuggable', announceNames);
  hooks.afterCompile.tap('debuggable', (compilation) => {
    for (const warning of build.checkOutput(() => modulesOfCompilation(compilation)))
      compilation.warnings.push(toError(warning));
  });

  return {
    name: build.enabled ? cacheName(options) : 'debuggable',
    enforce: 'pre',
    transformInclude: (id) => build.handles(id),
    transform(code, id) {
      if (build.enabled) this.addWatchFile(namesFile.path);
      const result = build.transform(code, id);
      for (const file of build.dependenciesOf(result)) this.addWatchFile(resolve(file));
      return deliver(result, this, toText);
    },
  };
}
