import { Debuggable, Redact } from 'debuggable';
import { BehaviorSubject } from 'rxjs';
import { createStore } from 'zustand/vanilla';

@Redact
class Card {
  number = 'SECRET-card';
}
class Profile {
  @Redact birthday = 'SECRET-birthday';
  name = 'ann';
}

@Debuggable
class Account {
  password = '';
  accessToken$ = new BehaviorSubject('SECRET-initial');
  #API_KEY = '';
  @Redact pin = 0;
  tokens = 0;
  data: any = null;
  login(user, password, /** @Redact */ answer, options) {
    this.password = password;
    this.accessToken$.next(`${password}-token`);
    this.#API_KEY = password;
    this.tokens++;
    return { user, token: password };
  }
  change(value) {
    this.pin = value;
  }
  setSecret = (value) => {};
  readPin() {
    return this.pin;
  }
  header() {
    return `Bearer ${this.accessToken$.value}`;
  }
  getToken() {
    return 'SECRET-made';
  }
  hasPassword() {
    return this.password !== '';
  }
  forward(...secret) {}
}

/** @Debuggable */
const store = createStore<any>((set) => ({
  /** @Redact */
  iban: 'SECRET-iban',
  nested: { /** @Redact */ code: 'SECRET-code', open: 1 },
  save: (next) => set((state) => ({ iban: next, nested: { ...state.nested, open: 2 } })),
}));

export default () => {
  const account = new Account();
  account.login('ann', 'SECRET-password', 'SECRET-answer', { headers: new Map([['Authorization', 'SECRET-map']]), 'x-api-key': 'SECRET' });
  account.change(4321);
  account.setSecret('SECRET-set');
  account.readPin(), account.header(), account.getToken(), account.hasPassword();
  account.forward('SECRET-1', 'SECRET-2');
  account.data = [new Card(), new Profile(), { /** @Redact */ cvc: 'SECRET-cvc' }, new URL('https://ann:SECRET@example.com/?token=SECRET&page=2')];
  store.getState().save('SECRET-next');
  /** @Debuggable @Redact */
  let hidden = 'SECRET-a';
  hidden = 'SECRET-b';
};

/* log
1 store iban: [redacted]
2 store nested: { code: [redacted], open: 1 }
3 Account accessToken$: [redacted]
4 Account login(ann, [redacted], [redacted], { headers: Map(1) { "Authorization" => [redacted] }, "x-api-key": [redacted] }) ⇒ [redacted]
5<4 Account password: [redacted]
6<4 Account accessToken$: [redacted]
7<4 Account #API_KEY: [redacted]
8<4 Account tokens: 1
9 Account change([redacted])
10<9 Account pin: [redacted]
11 Account setSecret([redacted])
12 Account readPin() ⇒ [redacted]
13 Account header() ⇒ [redacted]
14 Account getToken() ⇒ [redacted]
15 Account hasPassword() ⇒ true
16 Account forward([redacted], [redacted])
17 Account data: [[redacted], Profile { birthday: [redacted], name: "ann" }, { cvc: [redacted] }, URL(https://ann:[redacted]@example.com/?token=[redacted]&page=2)]
18 store save([redacted])
19<18 store iban: [redacted]
20<18 store nested: { code: [redacted], open: 2 }
21 names hidden: [redacted]
*/
