import { Debuggable, IgnoreDebuggable } from 'debuggable';
import { BehaviorSubject, skip, switchMap } from 'rxjs';
import { findPlants, restocks$ } from '../shop/api';
import { CATALOG } from '../shop/catalog';

@Debuggable
export class SearchViewModel {
  readonly query$ = new BehaviorSubject('');
  readonly results$ = new BehaviorSubject(CATALOG);
  readonly restocks$ = restocks$;
  count = 0;

  @IgnoreDebuggable
  private readonly searching = this.query$
    .pipe(
      skip(1),
      switchMap((query) => findPlants(query)),
    )
    .subscribe((plants) => this.results$.next(plants));

  onSearch(query: string): void {
    this.query$.next(query);
    this.count++;
  }

  dispose(): void {
    this.searching.unsubscribe();
  }
}
