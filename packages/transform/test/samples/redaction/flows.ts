/** @Debuggable({ isSingleton: true }) */
class Session {
  token = '';
  form = {};
  convert(value) { this.token = btoa(String(value)); }
  receive(response) { this.token = response.data; }
  receiveNamed(response) { this.token = response.accessToken; }
  sign(value) { new Headers().append('Authorization', value); }
  setField(name, value) { this.form = { ...this.form, [name]: value }; }
  type(text) { this.setField('password', text); }
  unpack() { const { token: found } = this; return found; }
  encode() { return encodeURIComponent(this.token); }
  async refresh() { const fresh = await 'SECRET'; this.token = fresh; return fresh; }
  take(_value) {}
}

/** @Debuggable */
const storage = { token: { get: () => 'SECRET', put(_value) {} } };

/** @Debuggable({ diagram: true }) */
function send(..._values) {}

export default async () => {
  const session = new Session();
  session.convert('SECRET');
  session.receive({ data: 'SECRET' });
  session.receiveNamed({ accessToken: 'SECRET2', user: 'ann' });
  session.sign('SECRET');
  session.type('SECRET');
  session.setField('email', 'ann@example.com');
  session.setField('Chocolate chip cookie', 3);
  session.setField('/reset-password', 1);
  session.unpack();
  session.encode();
  await session.refresh();
  session.take([
    { type: 'auth/setToken', payload: 'SECRET' },
    { type: 'auth/fetchToken/fulfilled', payload: 'SECRET' },
    { field: 'password', value: 'SECRET' },
    { field: 'email', value: 'shown' },
    new URL('https://example.com/?user%5Bpassword%5D=SECRET&page=1'),
  ]);
  storage.token.put(storage.token.get());
  const { token } = session;
  const user = 'ann';
  send(user, `Bearer ${token}`, { user, token }, { value: token }, token === user);
  send(user, ...[token, user]);
};

/* log
1 Session convert([redacted])
2<1 Session token: [redacted]
3 Session receive([redacted])
4<3 Session token: [redacted]
5 Session receiveNamed({ accessToken: [redacted], user: "ann" })
6<5 Session token: [redacted]
7 Session sign([redacted])
8 Session type([redacted])
9<8 Session setField(password, [redacted])
10<9 Session form: { password: [redacted] }
11 Session setField(email, ann@example.com)
12<11 Session form: { password: [redacted], email: "ann@example.com" }
13 Session setField(Chocolate chip cookie, 3)
14<13 Session form: { password: [redacted], email: "ann@example.com", "Chocolate chip cookie": [redacted] }
15 Session setField(/reset-password, 1)
16<15 Session form: { password: [redacted], email: "ann@example.com", "Chocolate chip cookie": [redacted], "/reset-password": [redacted] }
17 Session unpack() ⇒ [redacted]
18 Session encode() ⇒ [redacted]
19 Session refresh() ⇒ [redacted]
20<19 Session token: [redacted]
21 Session take([{ type: "auth/setToken", payload: [redacted] }, { type: "auth/fetchToken/fulfilled", payload: [redacted] }, { field: "password", value: [redacted] }, { field: "email", value: "shown" }, URL(https://example.com/?user%5Bpassword%5D=[redacted]&page=1)])
22 storage token.get() ⇒ [redacted]
23 storage token.put([redacted])
24 send send(user, `Bearer ${token}`, { user, token }, { value: token }, token === user) // user=[redacted], token=[redacted]
25 send send(user, ...[token, user]) // user=ann, token=[redacted]
*/
