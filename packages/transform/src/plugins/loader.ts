import { resolve } from 'node:path';
import { inspect } from 'node:util';
import remapping, { type SourceMapInput } from '@jridgewell/remapping';
import { checkPluginOptions, type PluginOptions } from '../options.js';
import { Build } from './build.js';
import { toError, toText } from './messages.js';
import { webpackMode } from './mode.js';
import { NamesFile } from './names-file.js';

export type { PluginOptions };

/** What is used of the loader context. Turbopack supplies only a part of webpack's. */
interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery?: string;
  readonly rootContext: string;
  readonly mode?: string;
  getOptions(): unknown;
  addDependency(file: string): void;
  emitWarning(warning: Error): void;
  emitError(error: Error): void;
  callback(error: null, code: string, map?: object | string): void;
}

/** A loader has no state of its own, and the project should be scanned only once. */
const builds = new Map<string, Build>();

function buildFor(loader: LoaderContext): Build {
  const options = loader.getOptions();
  checkPluginOptions(options);
  const root = loader.rootContext;
  const mode = webpackMode(loader.mode ?? 'none');
  const key = inspect([root, mode, options], { depth: null, maxArrayLength: null });
  const build =
    builds.get(key) ?? new Build(options, { root, mode, warn: (text) => loader.emitWarning(toError(text)) });
  builds.set(key, build);
  return build;
}

/** The loader for Next.js, and any other tool that runs webpack's loaders. It takes the plugin's options. */
export default function debuggable(this: LoaderContext, code: string, earlierMap?: object | string): void {
  const build = buildFor(this);
  const id = this.resourcePath + (this.resourceQuery ?? '');
  if (!build.handles(id)) return this.callback(null, code, earlierMap);

  const { diagrams } = build;
  if (diagrams !== undefined) {
    const namesFile = new NamesFile(this.rootContext);
    diagrams.update(id, code);
    namesFile.sync(diagrams);
    this.addDependency(namesFile.path);
  }

  const result = build.transform(code, id);
  for (const file of build.dependenciesOf(result)) this.addDependency(resolve(file));
  // A loader never sees the output, so the nearest that it can check is what it passes on.
  const passedOn = { id, output: 'the output', read: () => result?.code ?? code };
  for (const warning of build.checkOutput(() => [passedOn], true)) this.emitWarning(toError(warning));
  if (result === null) return this.callback(null, code, earlierMap);
  for (const diagnostic of result.diagnostics) {
    if (diagnostic.severity === 'error') this.emitError(toError(toText(diagnostic)));
    else this.emitWarning(toError(toText(diagnostic)));
  }
  const map = earlierMap ? remapping([result.map, earlierMap] as SourceMapInput[], () => null) : result.map;
  this.callback(null, result.code, { ...map });
}
