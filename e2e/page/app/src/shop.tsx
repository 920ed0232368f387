import axios from 'axios';
import { useEffect, useRef, useState } from 'react';

const client = axios.create();
client.interceptors.request.use(async (config) => config);

let items = [];
let status = 'idle';
let clicks = 0;

export const read = () => ({ items, status, clicks });

function keep(found) {
  items = found;
}

async function load() {
  const response = await fetch('/api/items');
  keep((await response.json()).items);
}

async function loadWithAxios() {
  items = (await client.get('/api/items')).data.items;
}

async function fireAndForget() {
  void fetch('/api/items');
  await new Promise((resolve) => setTimeout(resolve, 300));
  status = 'waited';
}

async function signIn() {
  await fetch('/api/echo?access_token=first-9-secret', {
    method: 'POST',
    headers: { Authorization: 'Bearer second-9-secret' },
    body: JSON.stringify({ user: 'ann', password: 'third-9-secret' }),
  }).then((response) => response.json());
}

function explode() {
  throw new TypeError('no pot');
}

async function explodeLater() {
  await new Promise((resolve) => setTimeout(resolve));
  explode();
}

function goSoon() {
  setTimeout(() => void window.slowRouter('/later'));
}

export function Shop() {
  const [page, setPage] = useState(1);
  const [count, setCount] = useState(0);
  const host = useRef(null);

  useEffect(() => {
    if (page > 1) void client.get(`/api/items?page=${page}`).then(({ data }) => setCount(data.items.length));
  }, [page]);

  useEffect(() => {
    const button = host.current.attachShadow({ mode: 'open' }).appendChild(document.createElement('button'));
    button.textContent = 'Shadow';
    button.addEventListener('click', () => clicks++);
    addEventListener('popstate', () => (status = location.pathname + location.hash));
  }, []);

  return (
    <main>
      <button onClick={() => load()}>Load</button>
      <button onClick={() => loadWithAxios()}>Axios</button>
      <button onClick={() => setPage(2)}>Next</button>
      <button onClick={() => fireAndForget()}>Forget</button>
      <button onClick={() => signIn()}>Sign in</button>
      <button onClick={() => explode()}>Throw</button>
      <button onClick={() => count.missing.length}>Inline</button>
      <button onClick={() => explodeLater()}>Reject</button>
      <button onClick={() => history.pushState(null, '', '/cart?token=fourth-9-secret')}>Push</button>
      <button onClick={() => history.back()}>Back</button>
      <button onClick={() => (location.hash = 'pots')}>Hash</button>
      <button onClick={() => goSoon()}>Soon</button>
      <a href="#ferns">Ferns</a>
      <div ref={host} />
    </main>
  );
}
