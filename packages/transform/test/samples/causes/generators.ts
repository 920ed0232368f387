/** @Debuggable */
class Feed {
  last: unknown = 0;
  *inner() {
    this.last = yield 1;
    return 'inner done';
  }
  *outer() {
    try {
      this.last = yield* this.inner();
      yield 2;
    } finally {
      this.last = 'closed';
    }
  }
  async *pages() {
    try {
      for (const page of [1, 2, 3]) yield (this.last = await page);
    } finally {
      await null;
      this.last = 'pages closed';
    }
  }
  async *relay() {
    yield* this.pages();
    return Promise.resolve('relayed');
  }
  async read() {
    rows: for (const row of ['a', 'b']) {
      pages: for await (const page of this.pages()) {
        if (page === 1) continue pages;
        this.last = row + page;
        if (row === 'a') continue rows;
        return page;
      }
    }
  }
  async promises() {
    try {
      for await (const value of [Promise.resolve('ok'), Promise.reject('bad')]) this.last = value;
    } catch (error) {
      this.last = error;
    }
  }
}

export default async (effect) => {
  const feed = new Feed();
  const outer = feed.outer();
  effect(outer.next());
  feed.last = 'between';
  effect(outer.next('sent'), outer.return('early' as any));
  effect(await feed.read());
  for await (const page of feed.relay()) effect(page);
  await feed.promises();
  feed.outer().next();
};

/* log
1 Feed outer() ⇒ ended
2<1 Feed inner() ⇒ inner done
3 Feed last: between
4<2 Feed last: sent
5<1 Feed last: inner done
6<1 Feed last: closed
7 Feed read() ⇒ 2
8<7 Feed pages() ⇒ ended
9<8 Feed last: 1
10<8 Feed last: 2
11<7 Feed last: a2
12<8 Feed last: pages closed
13<7 Feed pages() ⇒ ended
14<13 Feed last: 1
15<13 Feed last: 2
16<7 Feed last: b2
17<13 Feed last: pages closed
18 Feed relay() ⇒ deferred
19<18 Feed pages()
20<19 Feed last: 1
21<19 Feed last: 2
22<19 Feed last: 3
23<19 Feed last: pages closed
24 Feed promises()
25<24 Feed last: ok
26<24 Feed last: bad
27 Feed outer() ⇒ pending
28<27 Feed inner() ⇒ pending
*/
