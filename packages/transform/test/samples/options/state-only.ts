// options: {"logAction": false}
import { Subject } from 'rxjs';

/** @Debuggable */
class Model {
  value = 0;
  events$ = new Subject();
  run() {
    this.value++;
  }
  dispose() {}
}

export default () => {
  const model = new Model();
  model.run();
  model.dispose();
  model.events$.next('not logged');
};

/* log
1 Model value: 1
*/
