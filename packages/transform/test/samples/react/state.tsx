import React, { memo, useCallback, useEffect, useReducer, useState as useLocal } from 'react';
import { render } from './_render.ts';

const reducer = (total, action) => total + action.by;

export default (effect) => {
  /** @Debuggable */
  const useToggle = () => useLocal(false);

  /** @Debuggable */
  const Counter = memo(function Counter<T,>(_props: { label?: T }) {
    const [count, setCount] = useLocal(0);
    const [total, dispatch] = useReducer(reducer, 10);
    const [{ fixed }] = React.useState({ fixed: true });
    /** @IgnoreDebuggable */
    const [noise, setNoise] = useLocal(0);
    const [on, setOn] = useToggle();
    const add = useCallback(() => dispatch({ by: 5 }), []);
    effect('render', count, total);
    useEffect(() => void effect('stable'), [dispatch, add, setCount]);
    return (
      <>
        <button onClick={() => (setCount(99), setCount(count + 1), setNoise(noise + 1))}>{count}</button>
        <button onClick={add}>{total}</button>
        <button onClick={() => setOn(true)}>{String(on && fixed)}</button>
        <button onClick={() => setCount(count)} />
      </>
    );
  });

  const page = render(<Counter />);
  [0, 1, 2, 3].forEach(page.click);
  effect(page.text());
  page.unmount();
  render(<Counter />).unmount();
};

/* log
1 Counter count: 0
2 Counter total: 10
3 Counter state: { fixed: true }
4 useToggle state: false
5 Counter count: 1
6 Counter dispatch({ by: 5 })
7<6 Counter total: 15
8 useToggle state: true
9 Counter#2 count: 0
10 Counter#2 total: 10
11 Counter#2 state: { fixed: true }
12 useToggle#2 state: false
*/
