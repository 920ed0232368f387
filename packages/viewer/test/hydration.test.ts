// @vitest-environment jsdom
import { UiDebugLogger } from 'debuggable';
import { DebuggableLogViewer } from 'debuggable/viewer';
import { act, createElement, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { entry } from './support.js';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

test.each(['bottom', 'inline'] as const)(
  'at %s it hydrates, updates and unmounts in an app’s own tests, with no warning',
  async (position) => {
    const warned = vi.spyOn(console, 'error');
    onTestFinished(() => warned.mockRestore());
    const logger = new UiDebugLogger();
    const app = createElement(
      StrictMode,
      null,
      createElement(DebuggableLogViewer, { logger, position }),
      'App',
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(app);
    const root = await act(async () => hydrateRoot(container, app));

    const hosts = document.querySelectorAll('debuggable-viewer');
    expect(hosts).toHaveLength(1);
    logger.log(entry(1));
    await expect
      .poll(() => hosts[0]!.shadowRoot!.querySelector('[data-sequence]')?.textContent)
      .toContain('count: 1');
    expect(container.textContent).toBe('App');

    act(() => root.unmount());
    await Promise.resolve();
    expect(document.querySelector('debuggable-viewer')).toBeNull();
    expect(warned.mock.calls).toEqual([]);
  },
);
