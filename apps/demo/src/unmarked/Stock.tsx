import { useEffect, useState, type ReactNode } from 'react';
import { Choice } from '../shop/Choice';

export default function Stock(): ReactNode {
  const [plant, setPlant] = useState('fig');
  const [left, setLeft] = useState<number>();

  useEffect(() => {
    async function loadStock(): Promise<void> {
      const response = await fetch(`/api/stock?plant=${plant}`);
      setLeft((await response.json()).left);
    }
    void loadStock();
  }, [plant]);

  return (
    <>
      <Choice
        label="Plant"
        options={['fig', 'fern', 'palm']}
        value={plant}
        onChange={setPlant}
      />
      <div className="row spread">
        In stock
        <output className="total" aria-label="In stock">
          {left}
        </output>
      </div>
    </>
  );
}
