import type { ReactNode } from 'react';
import { useCart } from '../cart/cart';
import { Panel } from '../shell/Panel';
import { useValue, useViewModel } from '../shop/hooks';
import { PlantTile } from '../shop/PlantTile';
import { Price } from '../shop/Price';
import { SearchViewModel } from './SearchViewModel';
import source from './SearchViewModel.ts?raw';

function Search({ model }: { model: SearchViewModel }): ReactNode {
  const query = useValue(model.query$);
  const results = useValue(model.results$);
  const add = useCart((cart) => cart.add);
  return (
    <>
      <input
        type="search"
        aria-label="Search plants"
        placeholder="Search plants"
        value={query}
        onChange={(event) => model.onSearch(event.target.value)}
      />
      <ul className="tiles">
        {results.map(({ name, price }) => (
          <PlantTile key={name} name={name} detail={<Price dollars={price} />}>
            <button aria-label={`Add ${name}`} onClick={() => add(name)}>
              Add
            </button>
          </PlantTile>
        ))}
      </ul>
      {results.length === 0 && <p className="note">No plant matches “{query}”.</p>}
    </>
  );
}

export function SearchScreen(): ReactNode {
  const model = useViewModel(SearchViewModel);
  return (
    <Panel
      title="Search"
      lead="An RxJS view model, watched until it is disposed."
      files={{ 'SearchViewModel.ts': source }}
      steps={[
        <>
          Type <b>fern</b>. Each call is logged, with the changes that it caused.
        </>,
        <>
          Press <b>Restock</b>, at the top. The view model hears it on <code>restocks$</code>.
        </>,
        <>
          Open another screen and restock again. After <code>dispose()</code>, nothing.
        </>,
      ]}
    >
      {model && <Search model={model} />}
    </Panel>
  );
}
