import { WORKERS } from './workers';
import { DefaultDebugLogger, UiDebugLogger } from 'debuggable';
import { restoreTo, returnToPresent, sharedBuffer } from 'debuggable/internal/inspect';
import { DebuggableLogViewer } from 'debuggable/viewer';
import { createRoot } from 'react-dom/client';
import type { Job } from './indexer';

const query = new URLSearchParams(location.search);
const ownBuffer = query.has('own-buffer') ? new UiDebugLogger({ bufferSize: 20_000 }) : undefined;
DefaultDebugLogger.current = ownBuffer;

/** @Debuggable */
const settings = { theme: 'light' };

const app = {
  buffer: ownBuffer ?? sharedBuffer(),
  settings,
  restoreTo,
  returnToPresent,
  /** Everything that the app's own handlers have heard from its workers. */
  heard: [] as unknown[],
  /** Resolves when the worker has answered. */
  run(kind: keyof typeof WORKERS, job: Job, terminates = false): Promise<void> {
    const worker = WORKERS[kind]();
    worker.postMessage(job);
    return new Promise((resolve) => {
      worker.onmessage = worker.onmessageerror = ({ data }) => {
        app.heard.push(data);
        if (terminates) worker.terminate();
        resolve();
      };
    });
  },
};

declare global {
  var workersApp: typeof app;
}
globalThis.workersApp = app;

if (!query.has('no-viewer'))
  createRoot(document.getElementById('root')!).render(<DebuggableLogViewer logger={ownBuffer} />);
