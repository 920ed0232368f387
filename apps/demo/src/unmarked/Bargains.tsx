import { useEffect, useState, type ReactNode } from 'react';
import type { Plant } from '../shop/catalog';
import { PlantTile } from '../shop/PlantTile';
import { Price } from '../shop/Price';

function usePlants(filter: { max: number }): Plant[] {
  const [plants, setPlants] = useState<Plant[]>([]);
  useEffect(() => {
    let isLatest = true;
    void fetch(`/api/plants?max=${filter.max}`)
      .then((response) => response.json())
      .then((found) => isLatest && setPlants(found));
    return () => void (isLatest = false);
  }, [filter]);
  return plants;
}

function CheapPlants(): ReactNode {
  return usePlants({ max: 20 }).map(({ name, price }) => (
    <PlantTile
      key={name}
      name={name}
      detail={<Price dollars={price} />}
    />
  ));
}

export default function Bargains(): ReactNode {
  const [isShown, setShown] = useState(false);
  return (
    <>
      <label className="row">
        <input
          type="checkbox"
          checked={isShown}
          onChange={() => setShown(!isShown)}
        />
        Show bargains
      </label>
      <ul className="tiles">{isShown && <CheapPlants />}</ul>
    </>
  );
}
