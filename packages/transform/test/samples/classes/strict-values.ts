const refuse = () => {
  throw new Error('not allowed');
};
const strict = new Proxy({ port: 1 }, { get: (target, key) => (key in target ? target[key] : refuse()) });
/** As a window of another origin is. */
const foreign = new Proxy({}, { get: refuse, has: refuse, getOwnPropertyDescriptor: refuse, ownKeys: refuse, getPrototypeOf: () => null });
const { proxy: revoked, revoke } = Proxy.revocable({}, {});
revoke();

/** @Debuggable({ isSingleton: true }) */
class Host {
  env = strict;
  frame = foreign;
  gone = revoked;
  count = 0;
  take(value) {
    this.gone = value;
    this.count++;
    return value;
  }
}

/** @Debuggable */
function local(value) {
  /** @Debuggable */
  const options = { value, count: 0 };
  options.count++;
  return value;
}

export default (effect) => {
  const host = new Host();
  for (const value of [strict, foreign, revoked]) effect(host.take(value) === value, local(value) === value);
};

/* log
1 Host take({ port: 1 }) ⇒ { port: 1 }
2<1 Host gone: { port: 1 }
3<1 Host count: 1
4 local local({ port: 1 }) ⇒ { port: 1 }
5<4 options count: 1
6 Host take([unreadable]) ⇒ [unreadable]
7<6 Host gone: [unreadable]
8<6 Host count: 2
9 local local([unreadable]) ⇒ [unreadable]
10<9 options#2 count: 1
11 Host take([unreadable]) ⇒ [unreadable]
12<11 Host gone: [unreadable]
13<11 Host count: 3
14 local local([unreadable]) ⇒ [unreadable]
15<14 options#3 count: 1
*/
