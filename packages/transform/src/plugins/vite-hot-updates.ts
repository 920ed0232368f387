import { readFileSync } from 'node:fs';
import { mentions } from '../syntax/words.js';
import type { Build } from './build.js';

interface Module {
  readonly file: string | null;
}

/** What is used of an environment's module graph, and of Vite 5's single one. */
interface ModuleGraph<Node> {
  readonly idToModuleMap: ReadonlyMap<string, Node>;
  invalidateModule(module: Node): void;
}

interface Edit<Node> {
  readonly file: string;
  readonly timestamp: number;
  readonly modules: readonly Node[];
  read(): string | Promise<string>;
}

/** What an edit means for files other than the edited one. */
interface Consequences {
  readonly timestamp: number;
  /** The `diagram: true` functions that are new. A name that has gone leaves its callers harmless. */
  readonly names: Set<string>;
  /** The files that the `defaultLogger`'s file has begun or ceased to load. */
  readonly files: readonly string[];
}

/** Each environment hears of an edit in turn, but the build reports its consequences only to the first. */
const latest = new WeakMap<Build, Consequences>();

function sourceOf({ file }: Module): string {
  try {
    return file === null || file.includes('/node_modules/') ? '' : readFileSync(file, 'utf8');
  } catch {
    // A virtual module has no file to read.
    return '';
  }
}

/** The modules to update after an edit, or undefined if they are just the ones that Vite has found. */
export async function modulesToUpdate<Node extends Module>(
  build: Build,
  edit: Edit<Node>,
  graph: ModuleGraph<Node>,
): Promise<Node[] | undefined> {
  const { file, timestamp, modules } = edit;
  // An editor may empty a file before it writes it. Vite's own reading waits for the text, and fails if the file is gone.
  await Promise.allSettled([edit.read()]);
  if (latest.get(build)?.timestamp !== timestamp)
    latest.set(build, { timestamp, names: new Set(), files: build.relinkedFiles() });
  const { names, files } = latest.get(build)!;
  for (const name of build.diagrams?.reread(file) ?? []) names.add(name);
  if (names.size + files.length === 0) return undefined;
  const affected = [...graph.idToModuleMap.values()].filter(
    (module) => files.includes(module.file!) || (names.size > 0 && mentions(sourceOf(module), names)),
  );
  // Vite may keep the transformed code of a module that is returned but not invalidated.
  for (const module of affected) graph.invalidateModule(module);
  return [...new Set([...modules, ...affected])];
}
