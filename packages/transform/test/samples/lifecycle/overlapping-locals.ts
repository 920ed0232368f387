/** @Debuggable */
async function work(shared, until, progress) {
  /** @Debuggable */
  const job = shared;
  await until;
  job.progress = progress;
}

export default async (effect) => {
  const shared = { progress: 0 };
  const first = work(shared, null, 1);
  await work(shared, first, 2);
  shared.progress = 3;
  effect(shared);
};

/* log
1 work work({ progress: 0 }, null, 1)
2 work work({ progress: 0 }, Promise {…}, 2)
3<1 job progress: 1
4<2 job#2 progress: 2
*/
