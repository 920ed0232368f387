import { notice } from '../base/report.js';
import type { Adapter } from './adapter.js';
import { addAdapter } from './registry.js';

/** An adapter that only the files which import its library load, so that other apps pay nothing for it. */
export class OnDemand {
  /** True once a version of the library that the adapter knows has been seen. Until then its helpers do nothing. */
  isActive = false;
  readonly #adapter: Adapter;
  readonly #library: string;
  readonly #majors: readonly number[];

  constructor(adapter: Adapter, library: string, majors: readonly number[]) {
    this.#adapter = adapter;
    this.#library = library;
    this.#majors = majors;
  }

  /** Generated code calls this with the installed version. Where that cannot be read, it is taken to be a known one. */
  readonly load = (version: string | undefined): void => {
    if (version !== undefined && !this.#majors.includes(Number.parseInt(version)))
      return this.refuse(`version ${version}`);
    if (!this.isActive) addAdapter(this.#adapter);
    this.isActive = true;
  };

  /** Says, once, that the library is not as the adapter knows it. */
  refuse(what: string): void {
    notice(
      `The state of ${this.#library} is not logged, since ${what} is not known here. Version ${this.#majors.join(' or ')} is.`,
    );
  }
}
