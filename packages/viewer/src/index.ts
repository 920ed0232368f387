'use client';

export { DebuggableLogViewer } from './DebuggableLogViewer.js';
export type { DebuggableLogViewerProps } from './DebuggableLogViewer.js';
