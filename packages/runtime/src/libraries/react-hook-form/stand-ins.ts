import { isObject, isPlainObject, peekOwn, type AnyFunction } from '../../base/peek.js';
import { harmless, reportFailure } from '../../base/report.js';
import { causeForLater, underCause } from '../../calls/carried.js';
import type { Frame } from '../../calls/frame.js';
import { marksOf, markSecret } from '../../capture/redact.js';
import { learnSecret } from '../../capture/secrets/learn.js';
import {
  dependentsOf,
  holdsPassword,
  isPasswordInput,
  validatesOnBlur,
  type Announcement,
} from './control.js';
import type { Form } from './form.js';
import { ALL_FIELDS } from './pending.js';

/** `call` runs the library's own function, with other arguments if it is given some. */
type Around = (form: Form, call: (args?: unknown[]) => unknown, args: unknown[]) => unknown;

const standIns = /* @__PURE__ */ new WeakMap<object, AnyFunction>();

/** There is one for each function, so it is just as stable, and `form.register` is still `control.register`. */
function replace(form: Form, holder: object, key: string, around: Around): void {
  const original = peekOwn(holder, key) as AnyFunction;
  if (typeof original !== 'function') return;
  const standIn =
    standIns.get(original) ??
    new Proxy(original, {
      apply: (target, self, args: unknown[]) =>
        around(form, (given = args) => Reflect.apply(target, self, given), args),
    });
  standIns.set(original, standIn).set(standIn, standIn);
  Reflect.set(holder, key, standIn);
}

/** Notes that what is running now starts a validation of these fields, or of none but the form's `isValid`. */
const noteValidation = /* @__PURE__ */ harmless(({ audience, control, pending }: Form, fields: unknown) => {
  if (audience.isEmpty) return;
  const names = [fields].flat().filter((name) => typeof name === 'string');
  pending.latest = causeForLater();
  pending.validate([...names, ...names.flatMap((name) => dependentsOf(control, name))], pending.latest);
});

function validating(fieldsOf: (args: unknown[]) => unknown): Around {
  return (form, call, args) =>
    form.run(() => {
      noteValidation(form, fieldsOf(args));
      return call();
    });
}

const asksForValidation = (options: unknown): boolean =>
  isObject(options) && !!peekOwn(options, 'shouldValidate');

const changing = /* @__PURE__ */ validating(() => []);

const editing: Around = (form, call, [event]) =>
  form.run(() => {
    const { type, target } = (event ?? {}) as { type?: string; target?: { name?: string } };
    if ((type !== 'blur' && type !== 'focusout') || validatesOnBlur(form.control))
      noteValidation(form, target?.name);
    return call();
  });

const registering: Around = (form, call, [name]) => {
  const props = call() as object;
  form.registered(name as string);
  replace(form, props, 'onChange', editing);
  replace(form, props, 'onBlur', editing);
  replace(form, props, 'ref', (_, attach, [element]) => {
    const result = attach();
    if (isPasswordInput(element)) learnSecret((element as HTMLInputElement).value);
    if (element) form.registered(name as string);
    return result;
  });
  return props;
};

/** The app's functions are given the form's values, in which a password may have any name. */
const markPasswords = /* @__PURE__ */ harmless(({ control }: Form, values: unknown) => {
  if (!isPlainObject(values)) return;
  const keys = Object.keys(values).filter((key) => holdsPassword(control, key));
  if (keys.length > 0 && marksOf(values, true) === undefined) markSecret(values, keys);
});

const resetting: Around = (form, call, args) =>
  form.run(() => {
    markPasswords(form, args[0]);
    return form.audience.call('reset', args[0] === undefined ? [] : args.slice(0, 1), () => {
      form.pending.clear();
      noteValidation(form, []);
      return call();
    });
  });

/** The app's handler runs after the validation, under the submit and after the errors that it is about. */
function handlerUnder(cause: Frame, form: Form, handler: unknown, takesValues: boolean): unknown {
  if (typeof handler !== 'function') return handler;
  return (...args: unknown[]) =>
    underCause(cause, () => {
      form.report(true);
      if (takesValues) markPasswords(form, args[0]);
      return handler(...args);
    });
}

const handlingSubmit: Around = (form, call, handlers) =>
  new Proxy(call() as AnyFunction, {
    apply: (submit, self, args) =>
      form.audience.isEmpty
        ? Reflect.apply(submit, self, args)
        : form.run(() =>
            form.audience.call('submit', [], () => {
              const cause = causeForLater();
              form.pending.submit(cause);
              return Reflect.apply(
                call(handlers.map((it, index) => handlerUnder(cause, form, it, index === 0))) as AnyFunction,
                self,
                args,
              );
            }),
          ),
  });

const METHODS: Readonly<Record<string, Around>> = {
  register: registering,
  handleSubmit: handlingSubmit,
  reset: resetting,
  _reset: resetting,
  trigger: validating(([names]) => names ?? ALL_FIELDS),
  setValue: validating(([name, , options]) => (asksForValidation(options) ? name : [])),
  setValues: validating(([, options]) => (asksForValidation(options) ? ALL_FIELDS : [])),
  _setFieldArray: validating(([name]) => name),
  setError: changing,
  _setErrors: changing,
  clearErrors: changing,
  resetField: changing,
  unregister: changing,
};

/** Replaces the methods of a form or its `control`, before the app has read any. */
export function replaceMethods(form: Form, holder: object): void {
  for (const [key, around] of Object.entries(METHODS)) replace(form, holder, key, around);
}

/**
 * Hears what the form announces without subscribing, which would change what it tracks. `inUse` is told when the
 * first of the library's hooks subscribes and when the last one leaves, which is as the form mounts and unmounts.
 */
export function listen(form: Form, inUse: (isInUse: boolean) => void): void {
  const subject = form.control._subjects.state;
  replace(form, subject, 'next', (_, call, [announcement]) => {
    let cause: Frame | undefined;
    try {
      cause = form.hear(announcement as Announcement);
    } catch (error) {
      reportFailure(listen, error);
    }
    return underCause(cause, call);
  });
  const subscriptions = new Set<object>();
  replace(form, subject, 'subscribe', (_, call) => {
    const subscription = call() as object;
    replace(form, subscription, 'unsubscribe', (_form, unsubscribe) => {
      if (subscriptions.delete(subscription) && subscriptions.size === 0) inUse(false);
      return unsubscribe();
    });
    if (subscriptions.add(subscription).size === 1) inUse(true);
    return subscription;
  });
}
