/** @Debuggable({ isSingleton: true }) */
class Settings {
  source = undefined;
  load(source) {
    this.source = source;
    return source;
  }
}

export default (effect) => {
  const strict = new Proxy({ port: 80, hosts: ['a'] }, {
    get(target, key) {
      if (!(key in target)) throw new Error(`No setting ${String(key)}`);
      return target[key];
    },
  });
  const watched = new Proxy([{ on: true }], {
    get: (target, key) => (effect('get', key), target[key]),
    has: (target, key) => (effect('has', key), key in target),
    getOwnPropertyDescriptor: (target, key) => (effect('descriptor'), Reflect.getOwnPropertyDescriptor(target, key)),
    ownKeys: (target) => (effect('keys'), Reflect.ownKeys(target)),
  });
  const settings = new Settings();
  settings.load(strict);
  settings.load({ watched });
  settings.load(watched);
  effect(Proxy.name, Proxy.length, Object.defineProperty.name, Object.defineProperty.length);
};

/* log
1 Settings load({ port: 80, hosts: ["a"] }) ⇒ { port: 80, hosts: ["a"] }
2<1 Settings source: { port: 80, hosts: ["a"] }
3 Settings load({ watched: [{ on: true }] }) ⇒ { watched: [{ on: true }] }
4<3 Settings source: { watched: [{ on: true }] }
5 Settings load([{ on: true }]) ⇒ [{ on: true }]
6<5 Settings source: [{ on: true }]
*/
