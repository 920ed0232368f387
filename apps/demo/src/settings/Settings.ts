import { Debuggable } from 'debuggable';
import { BehaviorSubject } from 'rxjs';

export type Currency = 'USD' | 'EUR' | 'GBP';

@Debuggable({ isSingleton: true })
class Settings {
  readonly currency$ = new BehaviorSubject<Currency>('USD');
  readonly newsletter$ = new BehaviorSubject(false);
  #revision = 0;

  setCurrency(currency: Currency): void {
    this.currency$.next(currency);
    this.#revision++;
  }

  toggleNewsletter(): void {
    this.newsletter$.next(!this.newsletter$.value);
    this.#revision++;
  }

  get isChanged(): boolean {
    return this.#revision > 0;
  }
}

export const settings = new Settings();
