import type { BuiltModule } from './leftovers.js';

interface Module {
  readonly resource?: string;
  /** The modules that were concatenated into this one. */
  readonly modules?: Iterable<Module>;
  originalSource(): { source(): string | Buffer } | null;
}

interface Chunk {
  readonly files: Iterable<string>;
}

/** What is used of webpack's and Rspack's compilation. */
export interface Compilation {
  readonly warnings: { push(warning: Error): void };
  readonly modules: Iterable<Module>;
  readonly chunks: Iterable<Chunk>;
  /** Missing if the compilation failed before it was sealed. */
  readonly chunkGraph?: { getChunkModulesIterable(chunk: Chunk): Iterable<Module> };
}

function describeModules(modules: Iterable<Module>, output: string | undefined): BuiltModule[] {
  return [...modules].flatMap((module) => {
    if (module.modules !== undefined) return describeModules(module.modules, output);
    const read = (): string => String(module.originalSource()?.source() ?? '');
    return module.resource === undefined ? [] : { id: module.resource, output, read };
  });
}

/** Lists a module once as loaded, and once more for each chunk that holds it. */
export function modulesOfCompilation({ modules, chunks, chunkGraph }: Compilation): BuiltModule[] {
  const shipped = [...chunks].flatMap((chunk) => {
    const output = [...chunk.files].find((file) => !file.endsWith('.css'));
    return describeModules(chunkGraph?.getChunkModulesIterable(chunk) ?? [], output);
  });
  return [...describeModules(modules, undefined), ...shipped];
}
