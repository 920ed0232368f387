const api = { refresh: () => Promise.reject(new Error('offline')) };

/** @Debuggable({ isSingleton: true }) */
class Feed {
  async refresh() {
    return 'fresh';
  }
  async both() {
    await this.refresh();
    return api.refresh();
  }
  viaHelper() {
    this.#kick();
    return api.refresh();
  }
  viaWrapper() {
    return this.#guard.refresh();
  }
  direct() {
    return this.refresh();
  }
  #guard = { refresh: () => this.refresh().then(() => Promise.reject(new Error('stale'))) };
  #kick() {
    void this.refresh();
  }
}

/** @Debuggable({ isSingleton: true }) */
class Page {
  constructor(private feed: Feed) {}
  reload() {
    return this.feed.refresh();
  }
}

class StrictFeed extends Feed {
  async refresh(): Promise<string> {
    throw new Error(await super.refresh());
  }
}

export default async (effect) => {
  const feed = new Feed();
  for (const name of ['both', 'viaHelper', 'viaWrapper', 'direct']) effect(await feed[name]().catch(String));
  effect(await new Page(feed).reload());
  effect(await new Page(new StrictFeed()).reload().catch(String));
};

/* log
1 Feed both() ⇒ deferred
2<1 Feed refresh() ⇒ fresh
3 Feed viaHelper() ⇒ deferred
4<3 Feed refresh() ⇒ fresh
5 Feed viaWrapper() ⇒ deferred
6<5 Feed refresh() ⇒ fresh
7 Feed direct() ⇒ fresh
8<7 Feed refresh() ⇒ fresh
9 Page reload() ⇒ fresh
10<9 Feed refresh() ⇒ fresh
11 Page#2 reload() ⇒ deferred
12<11 StrictFeed refresh() ⇒ fresh
*/
