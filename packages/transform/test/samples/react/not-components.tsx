import { debuggable } from 'debuggable';
import { useState } from 'react';
import { render } from './_render.ts';

const useDb = () => 'db';
const clock = { useFakeTimers() {} };
const run = (action) => action();

function useCart() {
  /** @Debuggable */
  const source = useDb();
  return source;
}

function Row({ x }) {
  /** @Debuggable */
  const double = x * 2;
  return <i>{double}</i>;
}

function Tree({ depth }) {
  /** @Debuggable */
  const label = `${depth};`;
  return <b>{label}{depth > 0 && Tree({ depth: depth - 1 })}</b>;
}

function Rows() {
  const [count, setCount] = useState(1);
  const rows = Array.from({ length: count }, (_, x) => <u key={x}>{Row({ x })}</u>);
  return <button onClick={() => setCount(3)}>{rows}<Row x={10} /><Tree depth={count} /></button>;
}

export default (effect) => {
  run(() => {
    useDb();
    /** @Debuggable */
    let total = 0;
    effect(++total);
  });
  run(() => {
    clock.useFakeTimers();
    const state = debuggable({ n: 0 });
    effect(++state.n);
  });
  effect(useCart());
  const page = render(<Rows />);
  page.click();
  effect(page.text(), useCart());
};

/* log
1 not-components total: 1
2 state n: 1
3 Row double: 20
*/
