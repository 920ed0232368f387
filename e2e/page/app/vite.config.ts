import debuggable from 'debuggable/vite';
import { defineConfig } from 'vite';
import { api } from './api.ts';

export default defineConfig({
  // Apart from those of the other servers, which run at the same time.
  cacheDir: '../../../node_modules/.vite-page',
  plugins: [
    debuggable({ auto: 'src/shop.tsx', viewer: false }),
    { name: 'api', configureServer: ({ middlewares }) => void middlewares.use('/api', api) },
  ],
});
