import { loadAuto, log } from './support.ts';
import { expect, test } from 'vitest';

const source = (marker: string) => `
  import { BehaviorSubject } from 'rxjs';
  class Base { close() {} }
  ${marker}
  class Drawer extends Base { unread = new BehaviorSubject(0); tabs = []; }
  export function run() {
    const drawer = new Drawer();
    const { unread, tabs } = drawer;
    drawer.close();
    unread.next(1);
    tabs.push('fern');
    return drawer;
  }
`;

async function changesAfterClose(marker: string, options = {}) {
  (await loadAuto(source(marker), 'drawer.ts', options)).run();
  const start = log.entries.findLastIndex(({ message }) => message === 'unread: 0');
  return log.entries.slice(start + 1).flatMap(({ kind, name }) => (kind === 'state' ? name : []));
}

test('an instance with no marker is still followed after close()', async () => {
  expect(await changesAfterClose('')).toEqual(['unread', 'tabs']);
  expect(log.entries.some(({ afterDispose }) => afterDispose)).toBe(false);
});

test('close() ends a marked one', async () => {
  expect(await changesAfterClose('/** @Debuggable */')).toEqual([]);
});

test('close() ends any if the options name it', async () => {
  expect(await changesAfterClose('', { disposeMethods: ['close'] })).toEqual([]);
});
