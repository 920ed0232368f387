import { debuggable } from 'debuggable';
import { planRewind } from 'debuggable/internal/inspect';
import fc from 'fast-check';
import { act, Component, createElement as h, useReducer, useState, type ReactNode } from 'react';
import { expect, test } from 'vitest';
import { useStore } from 'zustand';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { cleanUp, goHome, goTo, log, now, reasons, recordEachTest, show } from './support.ts';

recordEachTest();

/** A component holds a number, which a click raises, and which decides the children that it draws. */
interface Shape {
  readonly holder: keyof typeof HOLDERS;
  readonly layout: 'always' | 'conditional' | 'switch' | 'keyed';
  readonly children: readonly Shape[];
}

interface Props {
  readonly shape: Shape;
}

let store: StoreApi<{ count: number }>;

function draw({ holder, layout, children }: Shape, count: number, raise: () => void): ReactNode {
  const all = children.map((shape, key) => h(HOLDERS[shape.holder], { shape, key }));
  const shown = {
    always: all,
    conditional: count % 3 !== 0 && all,
    switch: all[count % all.length],
    keyed: all.filter((_, index) => (count + index) % 4 !== 0)[count % 2 ? 'toReversed' : 'slice'](),
  }[layout];
  return h('div', null, h('button', { onClick: raise }, `${holder} ${count}`), shown);
}

/** @Debuggable */
function WithState({ shape }: Props): ReactNode {
  const [{ count }, set] = useState({ count: 0 });
  return draw(shape, count, () => set({ count: count + 1 }));
}

/** @Debuggable */
function useCount(): [number, () => void] {
  return useReducer((count: number) => count + 1, 1);
}

function WithReducer({ shape }: Props): ReactNode {
  const [count, raise] = useCount();
  return draw(shape, count, () => raise());
}

/** @Debuggable */
class WithClass extends Component<Props, { count?: number }> {
  override state: { count?: number } = {};

  /** @IgnoreDebuggable */
  override render(): ReactNode {
    const { count = 0 } = this.state;
    return draw(this.props.shape, count, () => this.setState({ count: count + 1 }));
  }
}

function WithStore({ shape }: Props): ReactNode {
  const { count } = useStore(store);
  return draw(shape, count, () => store.setState({ count: count + 1 }));
}

function Unmarked({ shape }: Props): ReactNode {
  const [count, set] = useState(1);
  return draw(shape, count, () => set(count + 1));
}

const HOLDERS = { WithState, WithReducer, WithClass, WithStore, Unmarked };
const TRACKED = ['WithState', 'WithReducer', 'WithClass', 'WithStore'] as const;

function shapes(holders: readonly Shape['holder'][], depth: number): fc.Arbitrary<Shape> {
  return fc.record({
    holder: fc.constantFrom(...holders),
    layout: fc.constantFrom('always', 'conditional', 'switch', 'keyed'),
    children:
      depth === 0 ? fc.constant([]) : fc.array(shapes(holders, depth - 1), { minLength: 1, maxLength: 3 }),
  });
}

const picks = (maxLength: number): fc.Arbitrary<number[]> =>
  fc.array(fc.nat(60), { minLength: 2, maxLength, size: 'max' });

/** Mounts a tree and clicks in it. Returns the page, and a function that clicks on and notes each moment. */
async function play(shape: Shape, isStrict: boolean) {
  await cleanUp();
  store = debuggable(createStore(() => ({ count: 0 })));
  const { element } = await show(h(HOLDERS[shape.holder], { shape }), isStrict);
  const moments = [{ sequence: now(), html: element.innerHTML }];
  async function click(pick: number): Promise<void> {
    const buttons = element.querySelectorAll('button');
    await act(async () => buttons[pick % buttons.length]!.click());
    moments.push({ sequence: now(), html: element.innerHTML });
  }
  return { element, moments, click };
}

test('a tracked tree shows each moment as it was, and returns as it left, time after time', async () => {
  const stretches = fc.array(fc.tuple(picks(8), picks(4)), { minLength: 1, maxLength: 2 });
  let remounts = 0;
  await fc.assert(
    fc.asyncProperty(shapes(TRACKED, 3), fc.boolean(), stretches, async (shape, isStrict, rounds) => {
      const { element, moments, click } = await play(shape, isStrict);
      for (const [clicks, visits] of rounds) {
        for (const pick of clicks) await click(pick);
        const buttons = [...element.querySelectorAll('button')];
        let isForetold = false;
        for (const { sequence, html } of visits.map((visit) => moments[visit % moments.length]!)) {
          isForetold ||= planRewind(sequence, log.entries).risks.length > 0;
          expect([reasons(await goTo(sequence)), element.innerHTML]).toEqual([[], html]);
        }
        // What is done while rewound is undone too.
        if (visits[0]! % 2 === 0) await act(async () => element.querySelector('button')!.click());
        expect([reasons(await goHome()), element.innerHTML]).toEqual([[], moments.at(-1)!.html]);
        const hasRemounted = buttons.some((it) => !it.isConnected && !it.textContent.startsWith('WithStore'));
        expect(isForetold || !hasRemounted || visits[0]! % 2 === 0).toBe(true);
        remounts += Number(hasRemounted);
      }
    }),
    { seed: 20267, numRuns: 20 },
  );
  expect(remounts).toBeGreaterThan(4);
});

test('a tree with unmarked state returns as it left, or the plan has named the loss', async () => {
  let losses = 0;
  await fc.assert(
    fc.asyncProperty(
      shapes([...TRACKED, 'Unmarked', 'Unmarked'], 2),
      picks(12),
      fc.nat(3),
      async (shape, clicks, visit) => {
        const { element, moments, click } = await play(shape, true);
        for (const pick of clicks) await click(pick);
        const { sequence } = moments[visit % moments.length]!;
        const { risks } = planRewind(sequence, log.entries);
        await goTo(sequence);
        await goHome();
        if (element.innerHTML === moments.at(-1)!.html) return;
        losses++;
        expect(risks).toContainEqual(expect.objectContaining({ name: 'Unmarked', comesBack: false }));
      },
    ),
    { seed: 20268, numRuns: 30 },
  );
  expect(losses).toBeGreaterThan(0);
});
