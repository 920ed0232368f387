import { Debuggable } from 'debuggable';
import { BehaviorSubject } from 'rxjs';
import { findNames } from '../shop/api';

@Debuggable({ isSingleton: true })
class QuickFind {
  readonly query$ = new BehaviorSubject('');
  readonly names$ = new BehaviorSubject<string[]>([]);

  async find(query: string, dropStale: boolean): Promise<void> {
    this.query$.next(query);
    const names = await findNames(query);
    // Without this check, the slowest answer wins.
    if (dropStale && query !== this.query$.value) return;
    this.names$.next(names);
  }
}

export const quickFind = new QuickFind();
