import {
  CoreAdmin,
  EditBase,
  Form,
  ListBase,
  required,
  Resource,
  useInput,
  useListContext,
  useNotificationContext,
} from 'ra-core';
import fakeRest from 'ra-data-fakerest';
import { createRoot } from 'react-dom/client';
import { Link } from 'react-router-dom';
import { FormProbe, PageProbe } from '../probes.js';

const plants = Array.from({ length: 60 }, (_, id) => ({
  id,
  name: `${['Fern', 'Palm', 'Ivy'][id % 3]} ${id}`,
  price: 5 + id,
}));
const rest = fakeRest({ plants }, false, 20);
const dataProvider = {
  ...rest,
  update: (resource, params) =>
    params.data.name === 'Weed' ? Promise.reject(new Error('Not for sale')) : rest.update(resource, params),
};

function PlantTable() {
  const { data = [], page, setPage, setFilters, setSort, selectedIds, onToggleItem } = useListContext();
  return (
    <main>
      <input aria-label="Search" onChange={({ target }) => setFilters({ q: target.value })} />
      <button onClick={() => setSort({ field: 'price', order: 'DESC' })}>Sort by price</button>
      <button onClick={() => setPage(page + 1)}>Next page</button>
      <ul>
        {data.map(({ id, name }) => (
          <li key={id}>
            <input
              type="checkbox"
              aria-label={`Select ${name}`}
              checked={selectedIds.includes(id)}
              onChange={() => onToggleItem(id)}
            />
            <Link to={`/plants/${id}`}>{name}</Link>
          </li>
        ))}
      </ul>
    </main>
  );
}

function NameInput() {
  const { field, fieldState } = useInput({ source: 'name', validate: required() });
  return (
    <p>
      <input aria-label="Name" {...field} />
      {fieldState.error && <strong>A name is needed</strong>}
    </p>
  );
}

function Layout({ children }) {
  const { notifications } = useNotificationContext();
  return (
    <>
      <Link to="/plants">All plants</Link>
      {children}
      <PageProbe />
      <output>{notifications.at(-1)?.message}</output>
    </>
  );
}

const list = (
  <ListBase>
    <PlantTable />
  </ListBase>
);
const edit = (
  <EditBase mutationMode="pessimistic">
    <Form>
      <NameInput />
      <FormProbe />
      <button>Save</button>
    </Form>
  </EditBase>
);

createRoot(document.getElementById('root')).render(
  <CoreAdmin dataProvider={dataProvider} layout={Layout} disableTelemetry>
    <Resource name="plants" list={list} edit={edit} />
  </CoreAdmin>,
);
