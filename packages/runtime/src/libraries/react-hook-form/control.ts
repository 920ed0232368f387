import { hasMethods, isObject, isPlainObject, peek, peekOwn } from '../../base/peek.js';

/** What the library sends its own hooks. It has only the members that may have changed. */
export interface Announcement {
  readonly errors?: unknown;
  readonly isSubmitting?: boolean;
  readonly isValid?: boolean;
}

interface Subject {
  next(announcement: Announcement): void;
  subscribe(observer: unknown): { unsubscribe(): void };
}

/** The private fields of a form's `control` that are used here. */
export interface Control {
  readonly _subjects: { readonly state: Subject };
  readonly _formValues: Record<string, unknown>;
  readonly _formState: Announcement;
  readonly _fields: object;
  readonly _options: { readonly mode?: string; readonly reValidateMode?: string };
  /** The members of the form's state that the app reads. The library keeps only those up to date. */
  readonly _proxyFormState: { readonly isValid?: unknown };
}

export interface Methods {
  readonly control: Control;
  readonly formControl?: object;
  setValue(name: string, value: unknown, options: object): void;
}

export function hasKnownFields(form: unknown): form is Methods {
  const control = hasMethods(form, 'setValue', 'handleSubmit')
    ? (peek(form, 'control') as Partial<Control>)
    : undefined;
  if (!isObject(control)) return false;
  const { _subjects, _formValues, _formState, _fields, _options, _proxyFormState } = control;
  return (
    hasMethods(_subjects?.state, 'next', 'subscribe') &&
    [_formValues, _formState, _fields, _options, _proxyFormState].every(isObject)
  );
}

/** The keys in a field's name, such as `items.0.price` or `items[0].price`. */
export function stepsOf(name: string): string[] {
  return name.split(/[.[\]'"]/).filter(Boolean);
}

function registrationOf({ _fields }: Control, name: string): unknown {
  return stepsOf(name).reduce<unknown>(
    (node, key) => (isObject(node) ? peekOwn(node, key) : undefined),
    _fields,
  );
}

/** The other fields that are validated along with this one. */
export function dependentsOf(control: Control, name: string): string[] {
  return [(registrationOf(control, `${name}._f.deps`) ?? []) as string | string[]].flat();
}

export function isPasswordInput(element: unknown): boolean {
  return isObject(element) && (element as { type?: unknown }).type === 'password';
}

function hasPasswordInput(node: unknown): boolean {
  if (!isPlainObject(node) && !Array.isArray(node)) return false;
  return Object.entries(node).some(([key, child]) =>
    key === '_f' ? isPasswordInput((child as { ref?: unknown } | undefined)?.ref) : hasPasswordInput(child),
  );
}

/** Whether this field, or one inside it, is registered on a password input. */
export function holdsPassword(control: Control, name: string): boolean {
  return hasPasswordInput(registrationOf(control, name));
}

export function validatesOnBlur({ _options: { mode, reValidateMode } }: Control): boolean {
  return /^(?:onBlur|onTouched|all)$/.test(mode ?? '') || reValidateMode === 'onBlur';
}
