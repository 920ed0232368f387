const MINUTE = 60_000;

/** A moment in ISO 8601, as a clock shows it that is `offset` minutes ahead of UTC. */
export function isoText(time: number, offset: number): string {
  const clock = new Date(time + offset * MINUTE).toISOString();
  if (offset === 0) return clock;
  const hoursAndMinutes = new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16);
  return `${clock.slice(0, -1)}${offset < 0 ? '-' : '+'}${hoursAndMinutes}`;
}
