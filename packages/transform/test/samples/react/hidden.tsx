import { act, lazy, Suspense, useLayoutEffect, useReducer } from 'react';
import { render } from './_render.ts';

const Never = lazy(() => new Promise(() => {}));
let send;
// React 19 runs effects twice when it shows the tree again too, and React 18 once.
let isMounting = true;

function Child({ dispatch }) {
  useLayoutEffect(() => void (isMounting && dispatch('mounted')), [dispatch]);
  return null;
}

/** @Debuggable */
function Counter() {
  const [count, dispatch] = useReducer((n) => n + 1, 0);
  useLayoutEffect(() => void (send = dispatch));
  return <Child dispatch={dispatch} key="child">{count}</Child>;
}

const tree = (isLoading) => <Suspense fallback="loading"><Counter />{isLoading && <Never />}</Suspense>;

export default (effect) => {
  const page = render(tree(false));
  isMounting = false;
  page.show(tree(true));
  effect(page.text());
  act(() => send('while hidden'));
  page.show(tree(false));
  page.unmount();
  send('after the unmount');
};

/* log
1 Counter dispatch(mounted)
2 Counter count: 0
3 Counter dispatch(mounted)
4<3 Counter count: 2
5 Counter dispatch(while hidden)
6<5 Counter count: 3
*/
