// First, so that React reports its renders to the runtime.
import 'debuggable/internal';
import { DebuggableLogViewer } from 'debuggable/viewer';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Nursery } from './Nursery.js';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Nursery />
    <DebuggableLogViewer />
  </StrictMode>,
);
