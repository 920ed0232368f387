import type { Frame } from '../../calls/frame.js';
import type { Announcement } from './control.js';
import type { FieldError } from './copies.js';

/** Stands for the whole form, where a field's name is expected. */
export const ALL_FIELDS = '';

function areRelated(a: string, b: string): boolean {
  return a === ALL_FIELDS || a === b || a.startsWith(`${b}.`) || b.startsWith(`${a}.`);
}

function changedFields(before: readonly FieldError[], after: readonly FieldError[]): string[] {
  const missingFrom = (others: readonly FieldError[]) => (error: FieldError) =>
    !others.some((it) => it.field === error.field && it.type === error.type && it.message === error.message);
  return [...before.filter(missingFrom(after)), ...after.filter(missingFrom(before))].map(
    ({ field }) => field,
  );
}

/**
 * The library validates and submits in async functions, whose promises must be left alone. So what it announces later
 * is matched to what started it by the announcement's shape, and by the fields whose errors have changed.
 */
export class Pending {
  /** What last started a validation of each field, oldest first. */
  readonly #validations = new Map<string, Frame>();
  readonly #submits: { readonly cause: Frame; isValidated: boolean }[] = [];
  /** The library reports `isValid` only for the latest check, and each operation starts one. */
  latest: Frame | undefined;

  validate(names: readonly string[], cause: Frame): void {
    for (const name of names) {
      this.#validations.delete(name);
      this.#validations.set(name, cause);
    }
  }

  submit(cause: Frame): void {
    this.#submits.push({ cause, isValidated: false });
  }

  /** A reset makes the library drop all that is under way. */
  clear(): void {
    this.#validations.clear();
    this.#submits.length = 0;
  }

  /** Undefined where that is not known, as when one of two submits ends. */
  causeOf(
    announcement: Announcement,
    before: readonly FieldError[],
    after: readonly FieldError[],
  ): Frame | undefined {
    const shape = Object.keys(announcement).join();
    if (shape === 'isSubmitting' || shape.startsWith('isSubmitted,isSubmitting,')) {
      const ended = this.#submits.shift();
      return this.#submits.length === 0 ? ended?.cause : undefined;
    }
    const submit = this.#submits.find(({ isValidated }) => !isValidated);
    if (submit !== undefined && shape === 'errors' && after.length === 0) {
      submit.isValidated = true;
      return submit.cause;
    }
    const validations = [...this.#validations].reverse();
    const causes = new Set(
      changedFields(before, after).map((field) => validations.find(([name]) => areRelated(name, field))?.[1]),
    );
    if (causes.size === 0) return 'isValid' in announcement ? this.latest : undefined;
    return causes.size === 1 ? [...causes][0] : undefined;
  }
}
