export type Unit = 'ns' | 'bytes';

/** Either the peer's figure is at least this many times ours, or ours is at most this many times its. */
export type Target = { faster: number } | { within: number };

function show(value: number, unit: Unit): string {
  const [step, names] = unit === 'ns' ? [1000, ['ns', 'µs', 'ms', 's']] : [1024, ['B', 'KiB', 'MiB', 'GiB']];
  const scale = Math.max(0, Math.min(3, Math.floor(Math.log(value) / Math.log(step))));
  return `${Number((value / step ** scale).toPrecision(3))} ${names[scale]}`;
}

export function report(
  work: string,
  ours: number,
  peerName: string,
  peer: number,
  target: Target,
  unit: Unit = 'ns',
): void {
  const [ratio, goal, isMet] =
    'faster' in target
      ? [`${(peer / ours).toFixed(2)}× faster`, `at least ${target.faster}×`, peer / ours >= target.faster]
      : [`${(ours / peer).toFixed(2)}× its cost`, `at most ${target.within}×`, ours / peer <= target.within];
  console.log(
    `${isMet ? 'met   ' : 'MISSED'} ${work}: ${show(ours, unit)}. ${peerName}: ${show(peer, unit)}. ${ratio} (${goal})`,
  );
}

export function note(what: string, value: number, unit: Unit = 'ns'): void {
  console.log(`       ${what}: ${show(value, unit)}`);
}
