import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import replace from '@rollup/plugin-replace';
import swc from '@rollup/plugin-swc';
import debuggable from 'debuggable/rollup';

export default {
  input: 'src/main.tsx',
  output: { file: 'dist/main.js', format: 'iife', sourcemap: true },
  plugins: [
    debuggable(),
    swc({
      include: 'src/**',
      swc: {
        jsc: { parser: { syntax: 'typescript', tsx: true }, transform: { react: { runtime: 'automatic' } } },
      },
    }),
    nodeResolve({ browser: true, extensions: ['.tsx', '.ts', '.js'] }),
    commonjs(),
    replace({
      'process.env.NODE_ENV': JSON.stringify(process.env.NODE_ENV ?? 'production'),
      preventAssignment: true,
    }),
  ],
};
