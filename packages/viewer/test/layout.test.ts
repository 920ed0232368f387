import { expect, test } from 'vitest';
import { createLayout } from '../src/model/layout.js';

function memory(initial: string | null = null): () => Pick<Storage, 'getItem' | 'setItem'> {
  const items = new Map<string, string>();
  return () => ({
    getItem: (key) => items.get(key) ?? initial,
    setItem: (key, value) => void items.set(key, value),
  });
}

const DEFAULTS = createLayout('bottom', true, memory()).getState();

test('what the user changed is remembered, and the props decide the rest', () => {
  const storage = memory();
  createLayout('bottom', true, storage).setState({ height: 500, tab: 'State' });
  expect(createLayout('bottom', false, storage).getState()).toEqual({
    ...DEFAULTS,
    open: false,
    height: 500,
    tab: 'State',
  });
  expect(createLayout('right', true, storage).getState()).toEqual({ ...DEFAULTS, position: 'right' });
});

test('a collapse is still remembered after a visit on which it was the default', () => {
  const storage = memory();
  createLayout('bottom', true, storage).setState({ open: false });
  createLayout('bottom', false, storage).setState({ height: 500 });
  expect(createLayout('bottom', true, storage).getState().open).toBe(false);
});

test.each(['{', 'null', '7', '{"open":"no","height":-5,"width":1e999,"tab":"Gone","position":"inline"}'])(
  'storage that holds %s leaves the defaults',
  (saved) => expect(createLayout('bottom', true, memory(saved)).getState()).toEqual(DEFAULTS),
);

test('blocked storage does no harm', () => {
  const layout = createLayout('bottom', true, () => {
    throw new Error('denied');
  });
  layout.setState({ open: false });
  expect(layout.getState()).toEqual({ ...DEFAULTS, open: false });
});
