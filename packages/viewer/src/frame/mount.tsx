import type { UiDebugLogger } from 'debuggable';
import { quietConsole, sharedBuffer, VIEWER_PREFIX, VIEWER_TAG } from 'debuggable/internal/inspect';
import * as React from 'react';
import { createRoot } from 'react-dom/client';
import { keepLog } from '../kept/keep-log.js';
import { createLayout, type Position } from '../model/layout.js';
import type { Clock } from '../model/log-view.js';
import { ViewerModel } from '../model/viewer-model.js';
import { Boundary } from '../ui/Boundary.js';
import { ModelContext } from '../ui/hooks.js';
import { Frame } from './Frame.js';
import { isolatedContainer } from './isolate.js';
import { followNativeModals } from './native-modals.js';
import { escapeScriptedModals } from './scripted-modals.js';

interface MountOptions {
  readonly logger: UiDebugLogger | undefined;
  readonly position: Position;
  readonly open: boolean;
}

export interface MountedViewer {
  setTheme(theme: string): void;
  readonly unmount: () => void;
}

/** An app's own tests cannot wrap the viewer's updates in `act`, and React would warn them of each. */
function acting(update: () => void): void {
  // `act` is looked up by name, since React before 18.3 lacks it and a bundler would reject the import.
  const act = Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT') ? Reflect.get(React, 'act') : undefined;
  if (act) act(update);
  else update();
}

const clock: Clock = {
  now: () => performance.now(),
  nextFrame(task, delay): void {
    // An app's test may have taken its simulated DOM away by the end of the delay.
    const request = (): void => void globalThis.requestAnimationFrame?.(() => acting(task));
    if (delay > 0) setTimeout(request, delay);
    else request();
  },
};

function mount(inlineHost: HTMLElement | null, options: MountOptions): MountedViewer {
  const logger = options.logger ?? sharedBuffer();
  if (typeof logger.entries$?.subscribe !== 'function') {
    throw new TypeError('The logger prop of <DebuggableLogViewer/> must be a UiDebugLogger.');
  }
  const position = inlineHost ? 'inline' : options.position === 'right' ? 'right' : 'bottom';
  const layout = createLayout(position, options.open, () => localStorage);
  const model = new ViewerModel(logger, layout, clock);
  // A docked viewer goes in the body, because a transformed ancestor would capture a fixed element.
  const host = inlineHost ?? document.body.appendChild(document.createElement(VIEWER_TAG));
  host.toggleAttribute('data-inline', position === 'inline');
  const container = isolatedContainer(host);
  // An inline viewer is part of the app's layout, so a modal covers it like the rest of the page.
  const modalStops = inlineHost ? [] : [followNativeModals(host, container), escapeScriptedModals(host)];
  const restoreConsole = logger === sharedBuffer() ? quietConsole() : undefined;
  const stopKeeping = keepLog(model, logger);

  // The viewer has a root of its own, so the app's handlers, boundaries, Suspense and profilers never see it.
  const root = createRoot(container, { identifierPrefix: VIEWER_PREFIX });
  root.render(
    <ModelContext.Provider value={model}>
      <Boundary what="The viewer">
        <Frame />
      </Boundary>
    </ModelContext.Provider>,
  );

  return {
    setTheme: (theme) => container.setAttribute('data-theme', theme),
    unmount(): void {
      restoreConsole?.();
      for (const stop of modalStops) stop();
      stopKeeping();
      model.dispose();
      container.remove();
      if (inlineHost === null) host.remove();
      // React forbids unmounting one root while it commits another.
      queueMicrotask(() => acting(() => root.unmount()));
    },
  };
}

/** Puts a viewer in `inlineHost`, or docks it to the window. A failure is reported, and never thrown. */
export function mountViewer(
  inlineHost: HTMLElement | null,
  options: MountOptions,
): MountedViewer | undefined {
  try {
    return mount(inlineHost, options);
  } catch (error) {
    console.error('[Debuggable] The viewer could not start. The app goes on.', error);
    return undefined;
  }
}
