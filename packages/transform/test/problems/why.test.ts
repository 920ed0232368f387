import { parseLog, serializeLog, why } from 'debuggable';
import { expect, test } from 'vitest';
import { click, loadAuto, log, mount } from '../auto/support.ts';

const CART = `
  import { useEffect, useState } from 'react';
  export function Cart() {
    const [count, setCount] = useState(0);
    const [total, setTotal] = useState(0);
    function add() { setCount(count + 1); }
    useEffect(() => setTotal(count * 9), [count]);
    return <button onClick={add}>Add</button>;
  }`;

async function addTwice() {
  await mount((await loadAuto(CART)).Cart);
  await click('Add');
  await click('Add');
  return log.entries;
}

const chainOfTotal = (entries) =>
  why(entries, entries.findLast(({ name }) => name === 'total').sequence)
    .filter(({ role }) => role !== 'render')
    .map(({ message }) => message.replace(/^add.*/, 'add'));

const CHAIN = ['click(button "Add")', 'add', 'count: 2', 'useEffect(count)', 'total: 18'];

test('the chain leads through parents and causes, and leaves out the rest', async () => {
  expect(chainOfTotal(await addTwice())).toEqual(CHAIN);
});

test('it stays within its own run of a file that has several', async () => {
  const text = serializeLog(await addTwice());
  const { entries } = parseLog(text + serializeLog(log.entries));
  expect(chainOfTotal(entries)).toEqual(CHAIN);
  const [first] = why(entries, entries.at(-1).sequence);
  expect(entries.indexOf(first)).toBeGreaterThanOrEqual(log.entries.length);
});

test('it ends at an entry that has been evicted', async () => {
  const entries = (await addTwice()).filter(({ name }) => name !== 'add');
  expect(chainOfTotal(entries)).toEqual(CHAIN.slice(2));
});

test('an entry that is not in the log has no chain', async () => {
  expect(why(await addTwice(), 0)).toEqual([]);
});
