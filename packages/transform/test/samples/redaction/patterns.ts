/** @Debuggable({ isSingleton: true }) */
class Session {
  token?: string;
  password = '';
  renamed({ user, pass: password }) {}
  stored({ typed }) {
    this.password = typed;
  }
  named({ user, password }) {
    this.password = password;
  }
  nested([secret, { id }]) {}
  cached() {
    return (this.token ??= 'SECRET-cached');
  }
  throughLocals(text: string) {
    const trimmed = text.trim();
    this.password = trimmed;
    const header = `Basic ${this.password}`;
    return header;
  }
  spread() {
    return [...this.password];
  }
}

export default () => {
  const session = new Session();
  session.renamed({ user: 'ann', pass: 'SECRET-renamed' });
  session.stored({ typed: 'SECRET-stored' });
  session.named({ user: 'ann', password: 'SECRET-named' });
  session.nested(['SECRET-nested', { id: 1 }]);
  session.cached();
  session.throughLocals('SECRET-local');
  session.spread();
};

/* log
1 Session renamed([redacted])
2 Session stored([redacted])
3<2 Session password: [redacted]
4 Session named({ user: "ann", password: [redacted] })
5<4 Session password: [redacted]
6 Session nested([redacted])
7 Session cached() ⇒ [redacted]
8<7 Session token: [redacted]
9 Session throughLocals([redacted]) ⇒ [redacted]
10<9 Session password: [redacted]
11 Session spread() ⇒ [redacted]
*/
