import type { CSSProperties, ReactNode } from 'react';
import { CATALOG } from './catalog';

/** For each plant of the catalogue: how many leaves, the degrees that they fan over, their width, and a tint. */
const SHAPES = [
  { leaves: 9, fan: 150, width: 5, hue: 140 },
  { leaves: 5, fan: 100, width: 7, hue: 75 },
  { leaves: 4, fan: 36, width: 6, hue: 200 },
  { leaves: 11, fan: 170, width: 3.5, hue: 25 },
  { leaves: 7, fan: 110, width: 5, hue: 300 },
  { leaves: 3, fan: 84, width: 13, hue: 105 },
];

export function PlantPicture({ name }: { name: string }): ReactNode {
  const { leaves, fan, width, hue } = SHAPES[CATALOG.findIndex((plant) => plant.name === name)] ?? SHAPES[0]!;
  return (
    <svg className="picture" viewBox="0 0 48 48" style={{ '--hue': hue } as CSSProperties} aria-hidden>
      {Array.from({ length: leaves }, (_, index) => {
        const angle = fan * (index / (leaves - 1) - 0.5);
        const length = 26 - Math.abs(angle) / 9;
        return (
          <path
            key={index}
            d={`M0 0Q${-width} ${-length * 0.6} 0 ${-length}Q${width} ${-length * 0.6} 0 0`}
            transform={`translate(24 32) rotate(${angle})`}
            fill={index % 2 ? '#5cb176' : '#2f8a58'}
          />
        );
      })}
      <path d="M18 34h12l-1.5 9h-9z" fill="#c9744a" />
      <rect x={16.5} y={31} width={15} height={3.5} rx={1} fill="#dc8a5e" />
    </svg>
  );
}
