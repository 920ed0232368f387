import { click, loadAuto, log, mount } from './support.ts';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { why } from 'debuggable';
import { act, createElement } from 'react';
import { expect, test, vi } from 'vitest';

test('a query that a click has mounted, and the render of its data, lead back to that click', async () => {
  const { Page } = await loadAuto(`
    import { useQuery } from '@tanstack/react-query';
    import { useState } from 'react';
    let fetches = 0;
    function Plants() {
      return useQuery({ queryKey: ['plants'], queryFn: async () => (fetches++, ['fern']) }).data ?? null;
    }
    export function Page() {
      const [isOpen, setOpen] = useState(false);
      return <><button onClick={() => setOpen(true)}>Open</button>{isOpen && <Plants />}</>;
    }`);
  await mount(QueryClientProvider, { client: new QueryClient(), children: createElement(Page) });
  await click('Open');
  await vi.waitUntil(async () => {
    await act(() => new Promise((resolve) => setTimeout(resolve)));
    return document.body.textContent.includes('fern');
  }, 30_000);
  for (const last of ['fetches: 1', 'render: Plants']) {
    const chain = why(log.entries, log.entries.findLast(({ message }) => message === last).sequence);
    expect(
      chain.slice(0, 3).map(({ message }) => message),
      last,
    ).toEqual(['click(button "Open")', 'isOpen: true', 'render: Page, Plants']);
  }
});
