import type { ReactNode } from 'react';
import { PlantPicture } from './PlantPicture';

interface PlantTileProps {
  readonly name: string;
  readonly detail?: ReactNode;
  readonly children?: ReactNode;
}

export function PlantTile({ name, detail, children }: PlantTileProps): ReactNode {
  return (
    <li className="tile">
      <PlantPicture name={name} />
      <div>
        <b>{name}</b>
        <small>{detail}</small>
      </div>
      {children}
    </li>
  );
}
