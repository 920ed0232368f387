const ROUNDS = 21;
const ROUND_MILLISECONDS = 100;
const WARM_UP_MILLISECONDS = 3000;

/** Does its work `count` times. */
export type Contender = (count: number) => void;

export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

function time(contender: Contender, count: number): number {
  const start = performance.now();
  contender(count);
  return performance.now() - start;
}

/** Finds how many operations fill a round, which also warms the code up. */
function calibrate(contender: Contender): number {
  let count = 1;
  for (const end = performance.now() + WARM_UP_MILLISECONDS; performance.now() < end;) {
    if (time(contender, count) < ROUND_MILLISECONDS) count *= 2;
  }
  return count;
}

/** The median nanoseconds for one operation of each contender. Their rounds take turns. */
export function race<Name extends string>(contenders: Record<Name, Contender>): Record<Name, number> {
  const runs = Object.entries<Contender>(contenders).map(([name, run]) => ({
    name,
    run,
    count: calibrate(run),
    samples: [] as number[],
  }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, count, samples } of round % 2 ? runs.toReversed() : runs)
      samples.push((time(run, count) * 1e6) / count);
  }
  return Object.fromEntries(runs.map(({ name, samples }) => [name, median(samples)])) as Record<Name, number>;
}

/** Stops a benchmark whose contender did not do the work that it is timed for. */
export function ensure(condition: unknown, what: string): asserts condition {
  if (!condition) throw new Error(`The benchmark is not valid: expected ${what}.`);
}
