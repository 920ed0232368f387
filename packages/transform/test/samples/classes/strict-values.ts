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
1 Host take([unreadable]) ⇒ [unreadable]
2<1 Host gone: [unreadable]
3<1 Host count: 1
4 options count: 1
5 Host take([unreadable]) ⇒ [unreadable]
6<5 Host gone: [unreadable]
7<5 Host count: 2
8 options#2 count: 1
9 Host take([unreadable]) ⇒ [unreadable]
10<9 Host gone: [unreadable]
11<9 Host count: 3
12 options#3 count: 1
*/
