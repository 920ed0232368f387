import type { ReactElement } from 'react';

const [WIDTH, HEIGHT, MARGIN] = [88, 16, 2];

export function Sparkline({
  name,
  points,
}: {
  readonly name: string;
  readonly points: readonly number[];
}): ReactElement {
  const [least, most] = [Math.min(...points), Math.max(...points)];
  const places = points.map((point, index) => [
    MARGIN + (index / (points.length - 1)) * (WIDTH - 2 * MARGIN),
    HEIGHT - MARGIN - (most === least ? 0.5 : (point - least) / (most - least)) * (HEIGHT - 2 * MARGIN),
  ]);
  const [x, y] = places.at(-1)!;
  return (
    <svg
      className="sparkline"
      width={WIDTH}
      height={HEIGHT}
      role="img"
      aria-label={`Recent values of ${name}: ${least} to ${most}`}
    >
      <polyline points={places.join(' ')} />
      <circle cx={x} cy={y} r={MARGIN} />
    </svg>
  );
}
