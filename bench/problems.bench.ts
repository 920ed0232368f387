import { DefaultDebugLogger, findProblems, InMemoryLogger, type LogEntry } from 'debuggable';
import { ensure, race, type Contender } from './support/measure.ts';
import { note, report } from './support/report.ts';

/** @Debuggable({ isSingleton: true }) */
class Shop {
  loading = false;
  results: { id: number; name: string }[] = [];
  position = { x: 0, y: 0 };

  async search(query: string, answer: Promise<number>): Promise<void> {
    this.loading = true;
    const first = await answer;
    this.results = Array.from({ length: 10 }, (_, at) => ({ id: first + at, name: `${query} ${at}` }));
    this.loading = false;
  }

  move(x: number): void {
    this.position = { x, y: x / 2 };
  }
}

/** Drags, and pairs of searches of which every fifth is answered in the wrong order. */
async function recorded(size: number): Promise<LogEntry[]> {
  const log = (DefaultDebugLogger.current = new InMemoryLogger());
  const shop = new Shop();
  for (let round = 0; log.entries.length < size; round++) {
    for (let x = 0; x < 5; x++) shop.move(round + x);
    const slow = Promise.resolve(round * 20).then((it) => it);
    const quick = Promise.resolve(round * 20 + 10);
    const [first, second] = round % 5 === 0 ? [slow, quick] : [quick, slow];
    await Promise.all([shop.search(`fern ${round}`, first), shop.search(`palm ${round}`, second)]);
  }
  return log.entries.slice(0, size);
}

/** Puts what `auto` records of a page before some calls: an effect that follows from an earlier one, and its request. */
function withPage(entries: readonly LogEntry[]): LogEntry[] {
  const outcome = { status: 'returned', duration: 30 } as const;
  const common = { kind: 'call', owner: { name: 'page', id: 0 }, args: [], outcome } as const;
  return entries.flatMap((entry, index): LogEntry[] => {
    if (entry.kind !== 'call' || index % 10 !== 0) return [entry];
    const [sequence, time] = [entry.sequence - 0.5, index];
    const message = `GET(/api/plants?page=${index % 1000})`;
    return [
      {
        ...common,
        sequence,
        time,
        role: 'effect',
        name: 'useEffect',
        message: 'useEffect(page)',
        causes: [sequence - 10],
      },
      { ...common, sequence: sequence + 0.25, time, role: 'request', name: 'GET', message, parent: sequence },
      entry,
    ];
  });
}

async function searching(size: number): Promise<Contender> {
  const entries = withPage(await recorded(size)).slice(0, size);
  ensure(
    findProblems(entries).filter(({ code }) => code === 'stale-write').length > size / 200,
    'stale writes',
  );
  return (count) => {
    for (let done = 0; done < count; done++) findProblems(entries);
  };
}

const times = race({ large: await searching(100_000), small: await searching(10_000) });
report(
  'findProblems, for each of 100,000 entries',
  times.large / 100_000,
  'For each of 10,000',
  times.small / 10_000,
  { within: 2 },
);
note('findProblems on 10,000 entries', times.small);
note('findProblems on 100,000 entries', times.large);
