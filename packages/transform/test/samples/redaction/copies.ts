import { debuggable } from 'debuggable';
import { BehaviorSubject } from 'rxjs';
import { createStore } from 'zustand/vanilla';
import { createBankSlice } from './_bank-slice.ts';

class Vault {
  /** @Redact */ combination$ = new BehaviorSubject('SECRET-inherited');
  /** @Redact */ phrase = 'SECRET-phrase';
}
/** @Redact */
class Passport {
  serial = 'SECRET-serial';
}

/** @Debuggable */
class Checkout extends Vault {
  form = { holder: 'ann', /** @Redact */ cardCode: '' };
  /** @Redact */
  wallet = createStore<any>((set) => ({ coins: 0, add: (coins) => (set({ coins }), coins) }));
  type(text: string) {
    this.form = { ...this.form, cardCode: text };
  }
}

/** @Debuggable @Redact */
class Signer {
  sign(text: string) {
    return text;
  }
}

/** @Debuggable */
const bank = createStore<any>((set) => ({ ...createBankSlice(set) }));
/** @Debuggable */
const useToken = createStore<any>((set) => ({ text: '', update: (text) => set({ text }) }));

export default () => {
  const checkout = new Checkout();
  checkout.type('SECRET-typed');
  checkout.wallet.getState().add(4321);
  const vault = debuggable(new Vault());
  vault.phrase = 'SECRET-next';
  const passport = debuggable(new Passport());
  passport.serial = 'SECRET-renewed';
  ['SECRET-detached'].forEach(new Signer().sign);
  bank.getState().move('SECRET-moved');
  useToken.getState().update('SECRET-text');
};

/* log
1 bank sortCode: [redacted]
2 useToken text: [redacted]
3 Checkout wallet.coins: [redacted]
4 Checkout combination$: [redacted]
5 Checkout type([redacted])
6<5 Checkout form: { holder: "ann", cardCode: [redacted] }
7 Checkout wallet.add([redacted]) ⇒ [redacted]
8<7 Checkout wallet.coins: [redacted]
9 vault combination$: [redacted]
10 vault phrase: [redacted]
11 passport serial: [redacted]
12 Signer sign([redacted], [redacted], [redacted]) ⇒ [redacted]
13 bank move([redacted])
14<13 bank sortCode: [redacted]
15 useToken update([redacted])
16<15 useToken text: [redacted]
*/
