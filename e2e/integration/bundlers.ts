import type { Stack } from './stacks.js';

export interface Bundler {
  /** The plugin's entry, and the folder in `recipes`. */
  readonly name: string;
  readonly stack: Stack;
  readonly config: string;
  readonly development: string;
  readonly production: string;
  readonly watch: string;
  /** A build that says nothing of its mode. */
  readonly undecided: string;
}

function byNodeEnv(name: string, config: string, command: string): Bundler {
  const development = `NODE_ENV=development ${command}`;
  const production = `NODE_ENV=production ${command}`;
  const watch = `${development} --watch`;
  return { name, stack: 'bundlers', config, development, production, watch, undecided: command };
}

function byMode(name: string, config: string): Bundler {
  const [development, production, undecided] = [
    `${name} --mode development`,
    `${name} --mode production`,
    `NODE_ENV=staging ${name} --mode none`,
  ];
  return {
    name,
    stack: 'bundlers',
    config,
    development,
    production,
    watch: `${development} --watch`,
    undecided,
  };
}

const esbuild = byNodeEnv('esbuild', 'build.js', 'node build.js');
const rspack = byMode('rspack', 'rspack.config.js');

export const BUNDLERS: readonly Bundler[] = [
  byNodeEnv('rollup', 'rollup.config.js', 'rollup -c'),
  byNodeEnv('rolldown', 'rolldown.config.js', 'rolldown -c'),
  esbuild,
  byMode('webpack', 'webpack.config.cjs'),
  rspack,
  { ...esbuild, stack: 'older-bundlers' },
  { ...rspack, stack: 'older-bundlers' },
];
