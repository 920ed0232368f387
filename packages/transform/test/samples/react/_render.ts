import { act, createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

export function render(element) {
  const container = document.createElement('div');
  const root = createRoot(container);
  const show = (next) => act(() => root.render(createElement(StrictMode, null, next)));
  show(element);
  return {
    show,
    text: () => container.textContent,
    click: (index = 0) => act(() => container.querySelectorAll('button')[index].click()),
    unmount: () => act(() => root.unmount()),
  };
}
