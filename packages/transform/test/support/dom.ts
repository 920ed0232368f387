import { JSDOM } from 'jsdom';

// Vitest's own jsdom environment replaces Uint8Array, which esbuild refuses.
const { window } = new JSDOM('', { url: 'http://localhost/' });
Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true });
globalThis.navigator ??= window.navigator;
