import type { ReactElement } from 'react';

/** Strokes on a grid of 16 by 16. */
const PATHS = {
  clear: 'M2.5 8a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0M4.2 11.8l7.6-7.6',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  play: 'M5 3.2v9.6L12.5 8z',
  filter: 'M2.5 4.5h11M4.5 8h7M6.5 11.5h3',
  export: 'M8 2.5v7.5M5 7.2l3 3 3-3M3 11v2.5h10V11',
  import: 'M8 10.5V3M5 5.8l3-3 3 3M3 11v2.5h10V11',
  bottom: 'M2.5 3h11v10h-11zM2.5 9.5h11',
  right: 'M2.5 3h11v10h-11zM9.5 3v10',
  close: 'M4 4l8 8M12 4l-8 8',
  collapse: 'M4 6.2l4 4 4-4',
  down: 'M8 3v9.5M4.2 9L8 12.8 11.8 9',
  copy: 'M6 5.5h7v8H6zM3.5 11V2.5H10',
  rewind: 'M3 6.5a5.2 5.2 0 1 1 .2 3.7M2.7 3v3.7h3.7M8 5.5v2.8l1.8 1.2',
  mute: 'M2.5 6v4h2.3L8 12.7V3.3L4.8 6zM10.8 6.3l3.2 3.4M14 6.3l-3.2 3.4',
  edit: 'M3 13l.6-2.8 7.2-7.2 2.2 2.2-7.2 7.2z',
  problem: 'M8 2.2l6.3 11H1.7zM8 6.5v3.2M8 11.4v.1',
  logo: 'M1.5 8.5h3L6.5 3l3 10 2-4.5h3',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
