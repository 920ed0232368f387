/** @Debuggable */
class Session {
  step = '';
  async run(outside) {
    {
      using _sync = { [Symbol.dispose]: () => (this.step = 'sync disposed') };
      await using _async = { [Symbol.asyncDispose]: async () => void (await null) };
      queueMicrotask(outside);
      this.step = 'inside';
    }
    this.step = 'after';
  }
}

export default async (effect) => {
  const session = new Session();
  const running = session.run(() => effect('microtask'));
  session.step = 'outside';
  await running;
};

/* log
1 Session run([Function])
2<1 Session step: inside
3 Session step: outside
4<1 Session step: sync disposed
5<1 Session step: after
*/
