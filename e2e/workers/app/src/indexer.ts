export interface Job {
  readonly count: number;
  readonly closes?: boolean;
}

/** @Debuggable({ isSingleton: true }) */
class Indexer {
  done = 0;

  async run(count: number): Promise<number> {
    for (let item = 0; item < count; item++) this.index(item);
    await Promise.resolve();
    return (this.done = count);
  }

  index(item: number): number {
    return item * 2;
  }
}

const indexer = new Indexer();

self.onmessage = async ({ data }: MessageEvent<Job>) => {
  await indexer.run(data.count);
  self.postMessage(`indexed ${data.count}`);
  if (data.closes) self.close();
};
