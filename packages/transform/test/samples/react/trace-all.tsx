// options: {"traceAll": ["trace-all.tsx"]}
import { Component, useCallback, useState } from 'react';
import { create } from 'zustand';
import { render } from './_render.ts';

const useCart = create<any>((set) => ({ items: 0, add: () => set((state) => ({ items: state.items + 1 })) }));
const selectItems = (state) => state.items;
const useItems = () => useCart(selectItems);

function format(count) {
  return `${count} items`;
}

class Frame extends Component<any> {
  render() {
    return this.props.children;
  }
}

function Cart() {
  const [clicks, setClicks] = useState(0);
  const items = useItems();
  const count = useCallback(() => setClicks((before) => before + 1), []);
  function handleClick(event) {
    count();
    useCart.getState().add();
  }
  return <Frame><button onClick={handleClick}>{format(items)} {clicks}</button></Frame>;
}

/** @IgnoreDebuggable */
export default (effect) => {
  const page = render(<Cart />);
  page.click();
  effect(page.text());
  page.unmount();
};

/* log
1 useCart items: 0
2 Cart clicks: 0
3 trace-all handleClick(SyntheticEvent(click))
4<3 trace-all count()
5<3 useCart add()
6<5 useCart items: 1
7<4 Cart clicks: 1
*/
