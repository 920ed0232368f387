import { componentsAround, type LiveComponent } from 'debuggable/internal/inspect';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { ViewerModel } from '../model/viewer-model.js';
import { useModel } from '../ui/hooks.js';

export interface Picked {
  readonly tag: string;
  /** The outermost first. */
  readonly components: readonly LiveComponent[];
  readonly selected: LiveComponent | undefined;
}

interface PickerState {
  readonly isPicking: boolean;
  readonly picked: Picked | undefined;
}

const stores = /* @__PURE__ */ new WeakMap<ViewerModel, StoreApi<PickerState>>();

function storeOf(model: ViewerModel): StoreApi<PickerState> {
  if (!stores.has(model))
    stores.set(
      model,
      createStore<PickerState>(() => ({ isPicking: false, picked: undefined })),
    );
  return stores.get(model)!;
}

export function usePicker(): StoreApi<PickerState> {
  return storeOf(useModel());
}

/** Libraries wrap an element in dozens of components, so of theirs only the innermost is listed beside the app's. */
export function describeElement(element: Element): Picked {
  const all = componentsAround(element);
  const own = all.find(({ isOwn }) => isOwn);
  const listed = own === undefined ? all : all.filter(({ isOwn }, index) => isOwn || index === 0);
  return { tag: element.localName, components: listed.toReversed(), selected: own ?? all[0] };
}
