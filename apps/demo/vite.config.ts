import react from '@vitejs/plugin-react';
import debuggable from 'debuggable/vite';
import { defineConfig } from 'vite';
import { shopServer } from './server.js';

// The other screens show markers, so `auto` is kept to those that have none. An app would write `auto: true`.
export default defineConfig({ plugins: [debuggable({ auto: 'src/unmarked' }), react(), shopServer] });
