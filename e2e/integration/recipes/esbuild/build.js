import debuggable from 'debuggable/esbuild';
import { build, context } from 'esbuild';

const options = {
  entryPoints: ['src/main.tsx'],
  outdir: 'dist',
  bundle: true,
  sourcemap: true,
  jsx: 'automatic',
  define: { 'process.env.NODE_ENV': JSON.stringify(process.env.NODE_ENV ?? 'production') },
  plugins: [debuggable()],
};

if (process.argv.includes('--watch')) await (await context(options)).watch();
else await build(options);
