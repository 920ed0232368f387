import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { compile } from '../support/compile.ts';

const source = `
  import { QueryClient } from '@tanstack/react-query';
  import { legacy_createStore } from 'redux';
  /** @Debuggable */
  class Till { total = 0; add(price) { this.total += price; } }
  /** @Debuggable */
  const marked = new QueryClient();
  const unmarked = new QueryClient();
  const store = legacy_createStore((state = { count: 0 }) => ({ count: state.count + 1 }));
  let visits = 0;
  async function visit() {
    visits++;
    store.dispatch({ type: 'up' });
    unmarked.setQueryData(['hidden'], 1);
    marked.setQueryData(['shown'], 1);
    new Till().add(3);
    await fetch('data:,hello');
  }
  await visit();`;

async function printed(options: object) {
  const { path } = await compile(
    { file: join(import.meta.dirname, 'till.ts'), source, options },
    'instrumented',
  );
  const { stdout } = await promisify(execFile)(process.execPath, [path]);
  return stdout.split('\n').map((line) => line.trim());
}

test('on a server, auto prints what the markers alone do', async () => {
  const [auto, markers] = await Promise.all([printed({ auto: true }), printed({})]);
  expect(auto.join()).toMatch(/shown.*add\(3\).*total: 3/);
  expect(auto).toEqual(markers);
});
