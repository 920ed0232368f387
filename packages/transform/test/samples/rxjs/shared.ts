import { debuggable } from 'debuggable';
import { Subject } from 'rxjs';

const bus$ = new Subject<string>();

function declared() {
  const events$ = debuggable(bus$);
  return events$;
}
const unnamed = () => debuggable(bus$);

/** @Debuggable({ isSingleton: true }) */
class Tabs {
  active$ = new Subject<string>();
  first$ = this.active$;
}

export default (effect) => {
  effect(declared() === declared(), unnamed() === unnamed());
  bus$.next('once for each place');

  const tabs = new Tabs();
  tabs.active$.next('one name');
  tabs.active$ = new Subject();
  tabs.first$.next('the other');
};

/* log
1 declared events$: once for each place
2 bus$ bus$: once for each place
3 Tabs active$: one name
4 Tabs first$: the other
*/
