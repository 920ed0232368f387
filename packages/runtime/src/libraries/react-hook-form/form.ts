import { Audience } from '../../adapters/audience.js';
import type { InternalEmitter } from '../../adapters/source-definition.js';
import { peekOwn } from '../../base/peek.js';
import { harmless } from '../../base/report.js';
import { isRenderingNow } from '../../calls/calls.js';
import { causeForLater, underCause } from '../../calls/carried.js';
import { currentFrame, type Frame } from '../../calls/frame.js';
import { noticePasswordFields } from '../../capture/secrets/typed.js';
import { stepsOf, type Announcement, type Control } from './control.js';
import { copyOf, listErrors, type FieldError } from './copies.js';
import { Pending } from './pending.js';

/** Goes before a field's name, in the key that it is logged under. */
export const VALUES = 'values.';

/** One form's state, as the log has it. */
export class Form {
  readonly control: Control;
  readonly audience = new Audience();
  readonly pending = new Pending();
  #values = new Map<string, unknown>();
  #errors: readonly FieldError[] = [];
  #isSubmitting = false;
  #isValid: boolean | undefined;
  /** How many of the form's methods are running. What is announced meanwhile is their doing. */
  #running = 0;

  constructor(control: Control) {
    this.control = control;
  }

  observe(emit: InternalEmitter): () => void {
    // The element of a `Controller` is not known to the form, and may start out with a password.
    noticePasswordFields();
    this.report();
    this.#readValues();
    this.#take(this.control._formState, this.#errorsIn(this.control._formState));
    emit.keys(this.#state());
    return this.audience.add(emit);
  }

  /** Runs one of the form's methods, and logs what it has changed, even if it announces nothing. */
  run<T>(method: () => T): T {
    if (this.audience.isEmpty) return method();
    if (this.#running === 0) this.#catchUp();
    this.#running++;
    try {
      return method();
    } finally {
      this.#running--;
      this.report();
    }
  }

  /** Logs an announcement ahead of the library's own subscribers, and returns the cause that they should run under. */
  hear(announcement: Announcement): Frame | undefined {
    if (this.audience.isEmpty) return undefined;
    const errors = this.#errorsIn(announcement);
    const isLate = this.#running === 0 && currentFrame() === undefined;
    const cause = isLate ? this.pending.causeOf(announcement, this.#errors, errors) : undefined;
    underCause(cause, () => this.#report(announcement, errors));
    return cause;
  }

  /** Logs the changes so far. The library collects errors one by one, so they are read only when asked for. */
  readonly report = harmless((withErrors?: boolean) => {
    if (this.audience.isEmpty) return;
    this.#report({}, withErrors ? this.#errorsIn(this.control._formState) : this.#errors);
  });

  /** A field takes its first value from its element or its default, unannounced. This runs at each render of it. */
  readonly registered = harmless((name: string) => {
    if (this.audience.isEmpty || isRenderingNow()) return;
    const [key = ''] = stepsOf(name);
    const known = this.#values.get(key);
    if (Object.is(copyOf(peekOwn(this.control._formValues, key), known), known)) return;
    const isFirst = !this.#values.has(key);
    this.pending.latest = causeForLater();
    this.#readValues(key);
    this.audience.tell(isFirst ? 'initialKeys' : 'keys', this.#state());
  });

  /** What has changed unannounced is not the doing of the method that is about to run. */
  readonly #catchUp = harmless(() => {
    if (this.#readValues()) this.audience.tell('missed', this.#state());
  });

  #report(announcement: Announcement, errors: readonly FieldError[]): void {
    const hasNewValues = this.#readValues();
    if (this.#take(announcement, errors) || hasNewValues) this.audience.tell('keys', this.#state());
  }

  #errorsIn({ errors }: Announcement): readonly FieldError[] {
    return errors === undefined ? this.#errors : (copyOf(listErrors(errors), this.#errors) as FieldError[]);
  }

  /** Returns whether anything has changed. */
  #take(
    { isSubmitting = this.#isSubmitting, isValid = this.#isValid }: Announcement,
    errors: readonly FieldError[],
  ): boolean {
    const validity = this.control._proxyFormState.isValid ? isValid : undefined;
    const hasChanged =
      errors !== this.#errors || isSubmitting !== this.#isSubmitting || validity !== this.#isValid;
    [this.#errors, this.#isSubmitting, this.#isValid] = [errors, isSubmitting, validity];
    return hasChanged;
  }

  /** Reads one field or all, and returns whether any has changed. A field that never had a value is left out. */
  #readValues(only?: string): boolean {
    const live = this.control._formValues;
    let hasChanged = false;
    for (const key of only === undefined ? new Set([...Object.keys(live), ...this.#values.keys()]) : [only]) {
      const known = this.#values.get(key);
      const value = copyOf(peekOwn(live, key), known);
      if (Object.is(value, known)) continue;
      hasChanged = true;
      if (Object.hasOwn(live, key)) this.#values.set(key, value);
      else this.#values.delete(key);
    }
    return hasChanged;
  }

  #state(): object {
    return {
      ...Object.fromEntries([...this.#values].map(([key, value]) => [VALUES + key, value])),
      errors: this.#errors,
      isSubmitting: this.#isSubmitting,
      ...(this.#isValid !== undefined && { isValid: this.#isValid }),
    };
  }

  /** The fields whose values differ in a state that time travel or an edit has made. */
  differences(state: Record<string, unknown>): [name: string, value: unknown][] {
    const names = Object.keys(state).flatMap((key) =>
      key.startsWith(VALUES) ? key.slice(VALUES.length) : [],
    );
    return [...new Set([...names, ...this.#values.keys()])]
      .filter((name) => !Object.is(state[VALUES + name], this.#values.get(name)))
      .map((name) => [name, state[VALUES + name]]);
  }
}
