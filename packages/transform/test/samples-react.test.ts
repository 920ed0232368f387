import { JSDOM } from 'jsdom';
import { version } from 'react';
import { testSamples } from './support/samples.ts';

// Vitest's own jsdom environment replaces Uint8Array, which esbuild refuses.
const { window } = new JSDOM();
Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true });
globalThis.navigator ??= window.navigator;

// React 18 has no actions.
testSamples(version.startsWith('18.') ? 'react/!(actions).*' : 'react/*');
