import { reportOnce } from '../report.js';
import { angularReadonlySource, angularSignalSource } from './angular.js';
import type { SourceDefinition } from './definition.js';
import { mobxBoxSource, mobxCollectionSource, mobxComputedSource, mobxObjectSource } from './mobx.js';
import { preactComputedSource, preactSignalSource } from './preact.js';
import { reduxSource } from './redux.js';
import { observableSource } from './rxjs-observable.js';
import { behaviorSubjectSource, subjectSource } from './rxjs-subject.js';
import { vueComputedSource, vueReactiveSource, vueReadonlyRefSource, vueRefSource } from './vue.js';
import { zustandSource } from './zustand.js';

/** The first that matches is used, so each library's narrower tests come first. */
const BUILT_IN: readonly SourceDefinition[] = [
  behaviorSubjectSource,
  subjectSource,
  observableSource,
  zustandSource,
  reduxSource,
  preactSignalSource,
  preactComputedSource,
  angularSignalSource,
  angularReadonlySource,
  vueRefSource,
  vueReadonlyRefSource,
  vueComputedSource,
  vueReactiveSource,
  mobxObjectSource,
  mobxCollectionSource,
  mobxBoxSource,
  mobxComputedSource,
];

const ARRAYS: readonly SourceDefinition[] = [mobxCollectionSource];
const UNWRAPPING = /* @__PURE__ */ BUILT_IN.filter((definition) => definition.unwrap !== undefined);

/** Newest first, and asked before the built-in ones. */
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

function findBuiltIn(value: object, candidates: readonly SourceDefinition[]): SourceDefinition | undefined {
  try {
    const isArray = Object.getPrototypeOf(value) === Array.prototype;
    return (isArray ? ARRAYS : candidates).find((definition) => definition.test(value));
  } catch {
    // A revoked proxy is no source.
    return undefined;
  }
}

export function findSource(value: object): SourceDefinition | undefined {
  return findRegistered(value) ?? findBuiltIn(value, BUILT_IN);
}

/** Capture asks this of every object, so the built-in tests are spared plain ones and arrays. */
export function findUnwrapper(value: object, plain: boolean): ((value: object) => unknown) | undefined {
  if (plain && registered.length === 0) return undefined;
  const definition =
    findRegistered(value) ?? (plain || Array.isArray(value) ? undefined : findBuiltIn(value, UNWRAPPING));
  return definition?.unwrap?.bind(definition);
}
