import type { BuiltModule } from './leftovers.js';

/** What is used of the bundle that Vite, Rollup and Rolldown hand to `generateBundle`. */
export type RollupBundle = Readonly<
  Record<
    string,
    {
      readonly fileName: string;
      readonly modules?: Readonly<Record<string, { readonly renderedLength: number }>>;
    }
  >
>;

export interface ModuleGraph {
  getModuleIds(): Iterable<string>;
  getModuleInfo(id: string): { readonly code: string | null } | null;
}

export function modulesOfBundle(bundle: RollupBundle, graph: ModuleGraph): BuiltModule[] {
  const outputs = new Map<string, string>();
  for (const { fileName, modules = {} } of Object.values(bundle))
    for (const [id, { renderedLength }] of Object.entries(modules))
      if (renderedLength > 0) outputs.set(id, fileName);
  return Array.from(graph.getModuleIds(), (id) => ({
    id,
    output: outputs.get(id),
    read: () => graph.getModuleInfo(id)?.code ?? '',
  }));
}
