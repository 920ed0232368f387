import { behindProxies } from '../base/proxies.js';
import { harmless, notice, reportOnce } from '../base/report.js';
import type { Adapter, ContainerDefinition, Contents, ManagedField, PagePart, View } from './adapter.js';
import { Described } from './described.js';
import type { SourceDefinition } from './source-definition.js';

type Having<Member extends keyof Adapter> = Adapter & Required<Pick<Adapter, Member>>;

/** Sorts the adapters by what they can do, since capture asks them about every object. */
function indexOf(adapters: readonly Adapter[]): Index {
  const having = <Member extends keyof Adapter>(member: Member): Having<Member>[] =>
    adapters.filter((adapter): adapter is Having<Member> => adapter[member] !== undefined);
  const containers = adapters.flatMap((adapter) => adapter.containers ?? []);
  return {
    containers,
    arrays: containers.filter((definition) => definition.mayBeArray),
    unwrapping: containers.filter((definition) => definition.unwrap !== undefined),
    contentsOf: having('contentsOf'),
    describe: having('describe'),
    adviceFor: having('adviceFor'),
    viewOf: having('viewOf'),
    untracked: having('untracked'),
    manage: having('manage'),
    asOneWrite: having('asOneWrite'),
    page: having('page'),
    handOvers: having('handOvers'),
  };
}

type Index = Record<'containers' | 'arrays' | 'unwrapping', readonly ContainerDefinition[]> & {
  readonly [
    Member in
      | 'contentsOf'
      | 'describe'
      | 'adviceFor'
      | 'viewOf'
      | 'untracked'
      | 'manage'
      | 'asOneWrite'
      | 'page'
      | 'handOvers'
  ]: readonly Having<Member>[];
};

let installed: readonly Adapter[] = [];
let index = /* @__PURE__ */ indexOf([]);

/** Sets the adapters. Where two recognise the same value, the earlier one is used. */
export function installAdapters(adapters: readonly Adapter[]): void {
  installed = adapters;
  index = indexOf(adapters);
  for (const { page } of index.page) harmless(() => page.watch())();
}

/** Adds the adapter of a library that the app has turned out to use. It is asked before the others. */
export function addAdapter(adapter: Adapter): void {
  installed = [adapter, ...installed];
  index = indexOf(installed);
}

/** The app's own definitions, newest first. They are asked before the adapters. */
let registered: readonly SourceDefinition[] = [];

/** Adds a sort of state container. Returns the function that removes it. */
export function registerSource<T>(definition: SourceDefinition<T>): () => void {
  for (const method of ['test', 'observe'] as const) {
    if (typeof definition?.[method] !== 'function') {
      throw new TypeError(`registerSource needs a "${method}" function: registerSource({ test, observe }).`);
    }
  }
  registered = [definition, ...registered];
  return () => {
    registered = registered.filter((other) => other !== definition);
  };
}

/** Whether an object may need showing in a way of its own, though its class, keys and values are ordinary. */
export function mayHaveDisguises(): boolean {
  return registered.length > 0 || index.contentsOf.some((adapter) => adapter.mayHaveOlderProxies?.());
}

function findRegistered(value: object): SourceDefinition | undefined {
  for (const definition of registered) {
    try {
      if (definition.test(value)) return definition;
    } catch (error) {
      reportOnce(definition, "A source's test threw, and counts as false.", error);
    }
  }
  return undefined;
}

function findBuiltIn(
  value: object,
  candidates: readonly ContainerDefinition[],
): ContainerDefinition | undefined {
  try {
    const target = behindProxies(value);
    const isArray = Object.getPrototypeOf(target) === Array.prototype;
    return (isArray ? index.arrays : candidates).find((definition) => definition.test(target, value));
  } catch {
    // A revoked proxy is no container.
    return undefined;
  }
}

/** Whether the app has registered a definition that shows this very proxy. */
export function hasRegisteredUnwrapper(proxy: object): boolean {
  return findRegistered(proxy)?.unwrap !== undefined;
}

/** The definition that recognises a value as a container, if one does. */
export function findContainer(value: object): ContainerDefinition | undefined {
  return findRegistered(value) ?? findBuiltIn(value, index.containers);
}

/** How to read the state of a container that turns up inside another value. No adapter's is a plain object or array. */
export function findUnwrapper(value: object, isPlain: boolean): ((value: object) => unknown) | undefined {
  if (isPlain && registered.length === 0) return undefined;
  const definition =
    findRegistered(value) ??
    (isPlain || Array.isArray(value) ? undefined : findBuiltIn(value, index.unwrapping));
  return definition?.unwrap?.bind(definition);
}

export function contentsOf(value: object, isPlain: boolean): Contents | undefined {
  for (const adapter of index.contentsOf) {
    const contents = adapter.contentsOf(value, isPlain);
    if (contents !== undefined) return contents;
  }
  return undefined;
}

export function descriptionOf(value: object, isPlain: boolean): string | undefined {
  if (!isPlain && Object.getPrototypeOf(value) === Described.prototype) return (value as Described).text;
  for (const adapter of index.describe) {
    const text = adapter.describe(value, isPlain);
    if (text !== undefined) return text;
  }
  return undefined;
}

export function viewOf(prototypes: readonly object[]): View | undefined {
  return index.viewOf.map((adapter) => adapter.viewOf(prototypes)).find(Boolean);
}

/** Runs `read` with the read tracking of every library suspended. */
export function untracked<T>(read: () => T, from = 0): T {
  const adapter = index.untracked[from];
  return adapter === undefined ? read() : adapter.untracked(() => untracked(read, from + 1));
}

/** Runs writes to these objects so that each library takes them for one change that it has allowed. */
export function asOneWrite(targets: readonly object[], write: () => void, from = 0): void {
  const adapter = index.asOneWrite[from];
  if (adapter === undefined) write();
  else adapter.asOneWrite(targets, () => asOneWrite(targets, write, from + 1));
}

export function findHandOver(sort: string): ((value: unknown) => unknown) | undefined {
  return index.handOvers.map(({ handOvers }) => handOvers[sort]).find(Boolean);
}

export function pageParts(): PagePart[] {
  const parts: PagePart[] = [];
  for (const { page } of index.page) harmless(() => page.parts().forEach((part) => parts.push(part)))();
  return parts;
}

export function manageInstance(instance: object): ManagedField | undefined {
  for (const adapter of index.manage) {
    const field = adapter.manage(instance);
    if (field !== undefined) return field;
  }
  return undefined;
}

/** Whether an adapter knows that a value cannot be followed. If it has a marker, under `name`, a notice says so. */
export function isBeyondReach(value: object, name: string | undefined): boolean {
  let advice: string | undefined;
  try {
    advice = index.adviceFor.map((adapter) => adapter.adviceFor(value)).find(Boolean);
  } catch {
    // A proxy whose traps throw is no library's.
  }
  if (advice !== undefined && name !== undefined) notice(`${name} is ${advice}`);
  return advice !== undefined;
}
