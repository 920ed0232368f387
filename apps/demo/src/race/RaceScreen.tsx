import { useState, type ReactNode } from 'react';
import { Panel } from '../shell/Panel';
import { useValue } from '../shop/hooks';
import { PlantTile } from '../shop/PlantTile';
import { quickFind } from './QuickFind';
import source from './QuickFind.ts?raw';

export function RaceScreen(): ReactNode {
  const query = useValue(quickFind.query$);
  const names = useValue(quickFind.names$);
  const [dropStale, setDropStale] = useState(false);

  function race(): void {
    void quickFind.find('fern', dropStale);
    void quickFind.find('palm', dropStale);
  }

  return (
    <Panel
      title="Quick find"
      lead="This screen has a bug. The log shows which call is to blame."
      files={{ 'QuickFind.ts': source }}
      steps={[
        <>
          Press <b>Find fern, then palm</b> and wait. The palms turn into ferns.
        </>,
        <>
          Select the last <code>names$</code> row. Its cause is the older, slower call.
        </>,
        <>
          See the two overlap in the <b>Timeline</b> tab, then drop stale answers.
        </>,
      ]}
    >
      <div className="row spread">
        <button className="primary" onClick={race}>
          Find fern, then palm
        </button>
        <label className="row">
          <input type="checkbox" checked={dropStale} onChange={() => setDropStale(!dropStale)} />
          Drop stale answers
        </label>
      </div>
      <p className="note">{query ? `Results for “${query}”` : 'Nothing searched for yet.'}</p>
      <ul className="tiles">
        {names.map((name) => (
          <PlantTile
            key={name}
            name={name}
            detail={name.includes(query) ? 'In stock' : <span className="bad">Not a {query}</span>}
          />
        ))}
      </ul>
    </Panel>
  );
}
