import { Debuggable } from 'debuggable';
import { BehaviorSubject } from 'rxjs';

@Debuggable
export class SearchViewModel {
  readonly query$ = new BehaviorSubject('');
  count = 0;
  onSearch(query: string) {
    this.query$.next(query);
    this.count++;
  }
  dispose() {}
}

export default (effect) => {
  const model = new SearchViewModel();
  model.onSearch('cats');
  effect(model.count, model.query$.value, model.query$.observed);
};

/* log
1 SearchViewModel query$:
2 SearchViewModel onSearch(cats)
3<2 SearchViewModel query$: cats
4<2 SearchViewModel count: 1
*/
