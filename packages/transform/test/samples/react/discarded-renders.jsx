import { act, startTransition, Suspense, useState } from 'react';
import { render } from './_render.ts';

const never = new Promise(() => {});

/** @Debuggable */
function Pages() {
  const [page, setPage] = useState('home');
  const [clamped, setClamped] = useState(50);
  if (clamped > 10) setClamped(10);
  if (page === 'slow') throw never;
  return <button onClick={() => startTransition(() => setPage('slow'))}>{page}</button>;
}

/** @Debuggable */
function NeverShown() {
  const [phantom] = useState('phantom');
  throw never;
}

export default async (effect) => {
  const page = render(<><Suspense><Pages /></Suspense><Suspense><NeverShown /></Suspense></>);
  await act(async () => page.click());
  effect(page.text());
  page.unmount();
};

/* log
1 Pages page: home
2 Pages clamped: 10
*/
