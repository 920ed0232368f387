import react from '@vitejs/plugin-react';
import debuggable from 'debuggable/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [debuggable(), react()],
});
