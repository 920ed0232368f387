const ticks = async (count) => {
  while (count-- > 0) await null;
};

/** @Debuggable */
class Search {
  result = '';
  async search(query, delay) {
    this.result = `${query} started`;
    await ticks(delay);
    await this.#show(query);
    return query.length;
  }
  async #show(query) {
    await null;
    this.result = `${query} shown`;
  }
  async fail() {
    try {
      await Promise.reject(new Error('offline'));
    } catch (error) {
      this.result = 'caught';
      throw error;
    } finally {
      this.result = 'finally';
    }
  }
  async all() {
    await Promise.all([1, 2].map(async (item) => {
      await ticks(item);
      this.result = `item ${item}`;
    }));
  }
}

export default async (effect) => {
  const search = new Search();
  const both = [search.search('slow', 6).then(effect), search.search('fast', 1).then(effect)];
  search.result = 'outside';
  await Promise.all(both);
  await search.fail().catch(effect);
  await search.all();
  search.fail();
};

/* log
1 Search search(slow, 6) ⇒ 4
2<1 Search result: slow started
3 Search search(fast, 1) ⇒ 4
4<3 Search result: fast started
5 Search result: outside
6<3 Search result: fast shown
7<1 Search result: slow shown
8 Search fail() ⇒ threw Error: offline
9<8 Search result: caught
10<8 Search result: finally
11 Search all()
12<11 Search result: item 1
13<11 Search result: item 2
14 Search fail() ⇒ threw Error: offline
15<14 Search result: caught
16<14 Search result: finally
*/
