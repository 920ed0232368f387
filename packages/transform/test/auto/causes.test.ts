import { button, loadAuto, log, mount } from './support.ts';
import { toValue } from 'debuggable';
import fc from 'fast-check';
import { act } from 'react';
import { expect, test } from 'vitest';

/*
 * Each button runs a script, and every value that it writes holds the button's own number. So the value of a change
 * tells which click it truly comes from, however the clicks, awaits, timers and effects have been interleaved.
 */
const { Page } = await loadAuto(`
  import { startTransition, useEffect, useLayoutEffect, useReducer, useState } from 'react';
  import { create } from 'zustand';

  const useShared = create(() => ({ shared: '' }));
  const notes = { list: [] };
  let last = '';
  class Model { field = ''; put(value) { this.field = value; } }
  const model = new Model();
  function append(list, value) { list.push(value); }

  function Echo({ text }) {
    const [echo, setEcho] = useState('');
    useLayoutEffect(() => setEcho(text), [text]);
    return echo;
  }

  export function Page({ scripts, pause, next }) {
    const [own, setOwn] = useState('');
    const [copy, setCopy] = useState('');
    const [sharedCopy, setSharedCopy] = useState('');
    const [reduced, dispatch] = useReducer((_, value) => value, '');
    const { shared } = useShared();
    useEffect(() => setCopy(own), [own]);
    useEffect(() => {
      let isCurrent = true;
      pause().then(() => isCurrent && setSharedCopy(shared));
      return () => void (isCurrent = false);
    }, [shared]);

    const writes = [
      setOwn,
      (value) => setOwn(() => value),
      (value) => startTransition(() => setOwn(value)),
      dispatch,
      (value) => useShared.setState({ shared: value }),
      (value) => append(notes.list, value),
      (value) => void (last = value),
      (value) => model.put(value),
    ];
    async function run(id, steps) {
      for (const [index, { wait, write }] of steps.entries()) {
        const act = () => writes[write](id + ':' + next());
        if (wait === 'await') await pause();
        if (wait === 'microtask') await null;
        if (wait === 'timer') setTimeout(act);
        else if (wait === 'then') pause().then(act);
        else act();
        if (wait === 'throw') await Promise.reject(new Error('no ' + index)).catch(() => {});
      }
    }
    return <>
      {scripts.map((steps, id) => <button key={id} onClick={() => run(id, steps)}>{id}</button>)}
      <Echo text={reduced} />{copy}{sharedCopy}
    </>;
  }
`);

const step = fc.record({
  wait: fc.constantFrom('none', 'await', 'microtask', 'timer', 'then', 'throw'),
  write: fc.nat(7),
});
const scenario = fc.record({
  scripts: fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), { minLength: 2, maxLength: 4 }),
  /** A turn is what happens in one batch of React's: clicks, and the ends of pauses in any order. */
  turns: fc.array(
    fc.array(fc.record({ isClick: fc.boolean(), which: fc.nat(20) }), { minLength: 1, maxLength: 3 }),
    { minLength: 2, maxLength: 7 },
  ),
  strict: fc.boolean(),
});

/** The number of the button that an entry leads back to. `causes` counts only where there is no parent. */
function buttonsBehind(entry, bySequence) {
  if (entry.role === 'input') return [/\d+/.exec(entry.message)[0]];
  const earlier = entry.parent === undefined ? (entry.causes ?? []) : [entry.parent];
  return [...new Set(earlier.flatMap((sequence) => buttonsBehind(bySequence.get(sequence), bySequence)))];
}

test('every change leads back to the click that it comes from, and to no other', async () => {
  let [changes, count] = [0, 0];
  const property = fc.asyncProperty(scenario, async ({ scripts, turns, strict }) => {
    const paused = [];
    const pause = () => new Promise((resolve) => paused.push(resolve));
    const root = await mount(Page, { scripts, pause, next: () => ++count }, { strict });
    const drain = async () => {
      do {
        await act(async () => {
          for (const resume of paused.splice(0)) resume();
          await new Promise((resolve) => setTimeout(resolve));
        });
        await act(() => new Promise((resolve) => setTimeout(resolve)));
      } while (paused.length > 0);
    };
    await drain();
    log.clear();
    for (const turn of turns) {
      await act(async () => {
        for (const { isClick, which } of turn) {
          if (isClick) button(String(which % scripts.length)).click();
          else paused.splice(which % (paused.length || 1), 1)[0]?.();
          await null;
        }
      });
    }
    await drain();
    const { entries } = log;
    await act(async () => root.unmount());

    const bySequence = new Map(entries.map((entry) => [entry.sequence, entry]));
    for (const entry of entries.filter(({ kind }) => kind === 'state')) {
      const written = toValue(entry.name === 'notes' ? entry.changes[0].after : entry.value);
      expect(buttonsBehind(entry, bySequence), entry.message).toEqual([written.split(':')[0]]);
      changes++;
    }
  });
  await fc.assert(property, { seed: 1219, numRuns: 80 });
  expect(changes).toBeGreaterThan(500);
});
