import debuggable from 'debuggable/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  // Apart from those of the other servers, which run at the same time.
  cacheDir: '../../../node_modules/.vite-workers',
  // The app reads the viewer's buffer through this entry, so it must share the viewer's copy of the runtime.
  optimizeDeps: { include: ['debuggable/internal/inspect'] },
  plugins: [debuggable()],
});
