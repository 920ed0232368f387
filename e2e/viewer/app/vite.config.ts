import react from '@vitejs/plugin-react';
import debuggable from 'debuggable/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  // Apart from the demo's, whose server runs at the same time.
  cacheDir: '../../../node_modules/.vite-viewer',
  server: {
    // The viewer must need no inline style, worker or eval. The inline script is React Refresh's.
    headers: {
      'Content-Security-Policy':
        "default-src 'self' data:; script-src 'self' 'unsafe-inline'; worker-src 'none'",
    },
  },
  plugins: [debuggable({ auto: ['Nursery.tsx', 'picker.tsx'], viewer: false }), react()],
});
