import type { Adapter, ContainerDefinition } from '../../adapters/adapter.js';
import { holdsPassword, type Methods } from './control.js';
import { copyOf } from './copies.js';
import { VALUES, type Form } from './form.js';

/** Each prepared form, by its `control` and by the object that has its methods. */
export const forms: WeakMap<object, Form> = /* @__PURE__ */ new WeakMap();

const definition: ContainerDefinition<Methods> = {
  test: (value) => forms.has(value as object) && Object.hasOwn(value as object, 'control'),
  observe: (methods, emit) => forms.get(methods)!.observe(emit),
  // Errors can be set only by running the app's validators.
  canWrite: (key) => key.startsWith(VALUES),
  holdsPassword: ({ control }, key) =>
    key.startsWith(VALUES) && holdsPassword(control, key.slice(VALUES.length)),
  write(methods, state): void {
    for (const [name, value] of forms.get(methods)!.differences(state as Record<string, unknown>))
      methods.setValue(name, copyOf(value, undefined), { shouldDirty: true });
  },
};

export const adapter: Adapter = {
  containers: [definition as ContainerDefinition],
  describe: (value, isPlain) => (isPlain && forms.has(value) ? 'Form {…}' : undefined),
};
