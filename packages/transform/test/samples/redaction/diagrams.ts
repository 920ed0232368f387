import { Redact } from 'debuggable';

/** @Debuggable({ diagram: true }) */
function login(user, password) {}
/** @Debuggable({ diagram: true }) */
function send(...values) {}

class Vault {
  @Redact pin = 'SECRET-pin';
}

export default () => {
  const [user, typed, token, vault] = ['ann', 'SECRET-typed', 'SECRET-token', new Vault()];
  login(user, typed.trim());
  login(user, 'SECRET-literal');
  login(...([user, typed] as [string, string]));
  send(user, `Bearer ${token}`, vault.pin, { cookie: typed, apiKey: 'SECRET-key' });
  send(user, token === 'SECRET-guess');
};

/* log
1 login login(user, typed.trim()) // user=ann, typed=[redacted]
2 login login(user, [redacted]) // user=ann
3 login login(...([user, typed] as [string, string])) // user=[redacted], typed=[redacted]
4 send send(user, `Bearer ${token}`, vault.pin, { cookie: typed, apiKey: [redacted] }) // user=ann, token=[redacted], vault=Vault { pin: [redacted] }, typed=[redacted]
5 send send(user, token === [redacted]) // user=ann, token=[redacted]
*/
