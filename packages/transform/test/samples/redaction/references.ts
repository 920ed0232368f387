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

/** @Debuggable({ isSingleton: true }) */
class Exposed {
  private first = new BehaviorSubject('SECRET');
  private second = new BehaviorSubject('SECRET');
  /** @Redact */
  readonly digits$ = this.first.asObservable();
  readonly token$ = this.second.asObservable();
  /** @Redact */
  readonly held = safe;
}

/** @Debuggable */
const safe = createStore<any>((set) => ({ value: '', put: (value) => set({ value }) }));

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
  new Exposed().held.getState().put('SECRET');
  doors.getState().unlock('front', 'SECRET');
};

/* log
1 safe value:
2 doors open: false
3 Auth pin$: [redacted]
4 Page digits$: [redacted]
5 Auth pin$: [redacted]
6 Page digits$: [redacted]
7 Auth _code: [redacted]
8 Page take([[redacted], [redacted]])
9 Page rename(bob)
10<9 Page user: { name: "bob", ssn: [redacted] }
11 Page take({ ssn: "no copy of a user" })
12 Page save([redacted])
13<12 Page data: { answer: [redacted], length: 6 }
14 Exposed first: [redacted]
15 Exposed second: [redacted]
16 safe put([redacted])
17<16 safe value: [redacted]
18 doors unlock(front, [redacted])
19<18 doors open: true
*/
