import react from '@vitejs/plugin-react';
import debuggable from 'debuggable/vite';
import { defineConfig } from 'vite';

// The other screens show markers, so `auto` is kept to the one that has none. An app would write `auto: true`.
export default defineConfig({ plugins: [debuggable({ auto: 'src/wishlist/Wishlist.tsx' }), react()] });
