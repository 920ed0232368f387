// The core alone, since the React binding's peer dependencies would make npm install React into every app.
import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
  type VirtualizerOptions,
} from '@tanstack/virtual-core';
import { useLayoutEffect, useState } from 'react';

type Wiring = 'observeElementRect' | 'observeElementOffset' | 'scrollToFn' | 'onChange';

/** A virtualizer for rows of measured height. The component renders again when its visible rows change. */
export function useVirtualizer(
  options: Omit<VirtualizerOptions<HTMLElement, Element>, Wiring>,
): Virtualizer<HTMLElement, Element> {
  const [, setVersion] = useState(0);
  const onChange = (): void => setVersion((version) => version + 1);
  const wired = { ...options, observeElementRect, observeElementOffset, scrollToFn: elementScroll, onChange };
  const [virtualizer] = useState(() => new Virtualizer<HTMLElement, Element>(wired));
  virtualizer.setOptions(wired);
  useLayoutEffect(() => virtualizer._didMount(), [virtualizer]);
  useLayoutEffect(() => virtualizer._willUpdate());
  return virtualizer;
}
