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
