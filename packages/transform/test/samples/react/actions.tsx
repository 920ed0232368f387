import { act, startTransition, useActionState, useOptimistic } from 'react';
import { render } from './_render.ts';

let finish;

/** @Debuggable */
function Order() {
  const [count, add, isPending] = useActionState((total, by) => total + by, 0);
  return <button onClick={() => startTransition(() => add(2))}>{count}{isPending}</button>;
}

/** @Debuggable */
function Like() {
  const pair = useOptimistic('no');
  const like = () => startTransition(() => (pair[1]('yes'), new Promise((resolve) => (finish = resolve))));
  return <button onClick={like}>{pair[0]}</button>;
}

export default async (effect) => {
  const page = render(<><Order /><Like /></>);
  await act(async () => page.click(0));
  await act(async () => page.click(1));
  effect(page.text());
  await act(async () => finish());
  effect(page.text());
  page.unmount();
};

/* log
1 Order count: 0
2 Like pair: no
3 Order count: 2
4 Like pair: yes
5 Like pair: no
*/
