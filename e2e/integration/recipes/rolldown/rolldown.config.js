import debuggable from 'debuggable/rolldown';

export default {
  input: 'src/main.tsx',
  output: { file: 'dist/main.js', format: 'iife', sourcemap: true },
  transform: { define: { 'process.env.NODE_ENV': JSON.stringify(process.env.NODE_ENV ?? 'production') } },
  plugins: [debuggable()],
};
