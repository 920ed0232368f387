import { click, loadAuto, mount, story } from './support.ts';
import { expect, test } from 'vitest';

test('in a file that imports Vue too, only the components that use React get its hooks', async () => {
  const { Counter, useTotal } = await loadAuto(`
    import { useState } from 'react';
    import { ref } from 'vue';
    const useBase = () => ref(2);
    export const useTotal = () => useBase().value + 1;
    export function Counter() {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>Add</button>;
    }`);
  expect(useTotal()).toBe(3);
  await mount(Counter);
  await click('Add');
  expect(story()).toEqual(['click(button "Add") [page]', '  count: 1 [Counter]']);
});
