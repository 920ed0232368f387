const unlogged = () => Promise.resolve('unknown');

/** @Debuggable */
class Loader {
  async load(fail = false) {
    await null;
    if (fail) throw new Error('failed');
    return 'loaded';
  }
  async immediate() {
    return 'at once';
  }
  forward(fail) {
    return this.load(fail);
  }
  async forwardTwice() {
    const promise = this.forward(false);
    return promise;
  }
  forwardSettled = () => this.immediate();
  foreign() {
    this.load();
    return unlogged();
  }
  chained() {
    return this.load().then(() => 'changed');
  }
  viaForeign() {
    return this.foreign();
  }
}

export default async (effect) => {
  const loader = new Loader();
  await loader.forward(true).catch(effect);
  for (const method of ['forwardTwice', 'forwardSettled', 'chained', 'viaForeign']) effect(await loader[method]());
  loader.forward(true);
};

/* log
1 Loader forward(true) ⇒ threw Error: failed
2<1 Loader load(true) ⇒ threw Error: failed
3 Loader forwardTwice() ⇒ loaded
4<3 Loader forward(false) ⇒ loaded
5<4 Loader load(false) ⇒ loaded
6 Loader forwardSettled() ⇒ at once
7<6 Loader immediate() ⇒ at once
8 Loader chained() ⇒ deferred
9<8 Loader load() ⇒ loaded
10 Loader viaForeign() ⇒ deferred
11<10 Loader foreign() ⇒ deferred
12<11 Loader load() ⇒ loaded
13 Loader forward(true) ⇒ threw Error: failed
14<13 Loader load(true) ⇒ threw Error: failed
*/
