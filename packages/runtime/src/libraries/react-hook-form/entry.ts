import { OnDemand } from '../../adapters/on-demand.js';
import { harmless } from '../../base/report.js';
import { ownerOf } from '../../owners/owner.js';
import type { Site } from '../../owners/sites.js';
import { followMade } from '../../state/made.js';
import { adapter, forms } from './adapter.js';
import { hasKnownFields, type Methods } from './control.js';
import { Form } from './form.js';
import { listen, replaceMethods } from './stand-ins.js';

const library = new OnDemand(adapter, 'react-hook-form', [7]);

export const { load } = library;

/** A render that is thrown away makes a form too, so a hook's form is followed only while it is mounted. */
function createForm(site: Site | undefined, methods: Methods): Form {
  const form = new Form(methods.control);
  forms.set(methods.control, form);
  replaceMethods(form, methods.control);
  const isHooks = Object.hasOwn(methods, 'formState');
  const inUse = harmless((isInUse: boolean) => {
    if (!isHooks) return;
    if (!isInUse) return ownerOf(methods)?.end();
    ownerOf(methods)?.reopen();
    followMade(site, methods);
  });
  listen(form, inUse);
  return form;
}

const prepare = harmless((site: Site | undefined, methods: object) => {
  if (!library.isActive || forms.has(methods)) return;
  if (!hasKnownFields(methods)) return library.refuse('the inside of its forms');
  const form = forms.get(methods.control) ?? createForm(site, methods);
  for (const holder of methods.formControl ? [methods, methods.formControl] : [methods]) {
    forms.set(holder, form);
    replaceMethods(form, holder);
  }
  if (!Object.hasOwn(methods, 'formState')) followMade(site, methods);
});

/** Sees the result of `useForm` or `createFormControl` before the app does, and passes it on. */
export function prepareForm<T extends object>(site: Site | undefined, methods: T): T {
  prepare(site, methods);
  return methods;
}
