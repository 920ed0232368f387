import { BehaviorSubject } from 'rxjs';
import { createStore } from 'zustand/vanilla';
import { createDoorSlice } from './_door-slice.ts';

/** @Debuggable({ isSingleton: true }) */
class Auth {
  /** The card's number @Redact */
  pin$ = new BehaviorSubject('SECRET');
  _code = '';
  /** @Redact */
  get code() { return this._code; }
  set code(value) { this._code = value; }
}

class User {
  name = 'ann';
  /** @Redact */
  ssn = 'SECRET';
}

/** @Debuggable({ isSingleton: true }) */
class Page {
  user: any = new User();
  data = {};
  constructor(readonly digits$) {}
  take(_value) {}
  rename(name) { this.user = { ...this.user, name }; }
  save(/** @Redact */ answer) { this.data = { answer, length: 6 }; }
}

/** @Debuggable @Redact */
const vault = { a: 'SECRET' };
/** @Debuggable */
const doors = createStore<any>((set) => ({ ...createDoorSlice(set) }));

/** Mark a field with @Redact */
interface Unrelated {}

export default () => {
  const auth = new Auth();
  const page = new Page(auth.pin$);
  auth.pin$.next('SECRET2');
  auth.code = 'SECRET';
  page.take([auth.pin$, vault]);
  page.rename('bob');
  page.take({ ssn: 'no copy of a user' });
  page.save('SECRET');
  doors.getState().unlock('front', 'SECRET');
};

/* log
1 doors open: false
2 Auth pin$: [redacted]
3 Page digits$: [redacted]
4 Auth pin$: [redacted]
5 Page digits$: [redacted]
6 Auth _code: [redacted]
7 Page take([[redacted], [redacted]])
8 Page rename(bob)
9<8 Page user: { name: "bob", ssn: [redacted] }
10 Page take({ ssn: "no copy of a user" })
11 Page save([redacted])
12<11 Page data: { answer: [redacted], length: 6 }
13 doors unlock(front, [redacted])
14<13 doors open: true
*/
