import { join } from 'node:path';
import { liveOwners } from 'debuggable/internal/inspect';
import { act } from 'react';
import { expect } from 'vitest';
import { compile, importFile } from '../support/compile.ts';
import { log, mount } from './support.ts';

/** Mounts a module's `App` plain and then under `auto`, uses it, and expects the same in its `seen` both times. */
export async function expectSameBothWays(source: string, operate, { strict = true } = {}) {
  const runs = [];
  for (const mode of ['plain', 'instrumented'] as const) {
    const program = { file: join(import.meta.dirname, 'shop.tsx'), source, options: { auto: true } };
    const module = await importFile((await compile(program, mode)).path);
    const root = await mount(module.App, {}, { strict });
    await operate(module);
    act(() => root.unmount());
    runs.push(module.seen);
  }
  expect(runs[0].length).toBeGreaterThan(0);
  expect(log.entries.length).toBeGreaterThan(0);
  expect(runs[1]).toEqual(runs[0]);
}

export const ownersNamed = (name: string) => liveOwners().filter((owner) => owner.name === name);

export const sourceOf = (owner: string, name: string) =>
  ownersNamed(owner)
    .at(-1)
    .sources()
    .find((source) => source.name === name);

/** The log's calls and changes, without the commits between them. */
export const withoutRenders = () => log.entries.filter(({ role }) => role !== 'render');

export const pause = (time = 5) => act(() => new Promise((resolve) => setTimeout(resolve, time)));
