// What the tests install. docs/compatibility.md states these versions, and a test keeps the two the same.

export type Packages = Readonly<Record<string, string>>;

const REACT_18 = {
  react: '18.3.1',
  'react-dom': '18.3.1',
  '@types/react': '18.3.33',
  '@types/react-dom': '18.3.7',
  'react-compiler-runtime': '1.0.0',
};

const REACT_19 = {
  react: '19.3.1',
  'react-dom': '19.3.1',
  '@types/react': '19.3.4',
  '@types/react-dom': '19.3.0',
};

const NODE_TYPES = { '@types/node': '20.19.43' };

/** What the transform's samples need in order to run. */
const SAMPLE_HARNESS = {
  'fast-check': '4.11.0',
  ...NODE_TYPES,
  vitest: '4.1.12',
  esbuild: '0.28.2',
  immer: '11.2.15',
  jsdom: '26.1.0',
  tinyglobby: '0.2.17',
};

const OLD_LIBRARIES = {
  ...SAMPLE_HARNESS,
  ...REACT_18,
  vitest: '2.1.9',
  zustand: '4.5.7',
  rxjs: '6.6.7',
  typescript: '5.9.3',
  '@vitejs/plugin-react': '4.7.0',
  'babel-plugin-react-compiler': '1.0.0',
};

/** Each major version is in at least one row. */
export const MATRIX = {
  oldest: { ...OLD_LIBRARIES, vite: '5.4.21' },
  // Vitest 2 brings a Vite 5 of its own, so the plugin meets two versions in this project.
  older: { ...OLD_LIBRARIES, vite: '6.4.6' },
  middle: {
    ...SAMPLE_HARNESS,
    ...REACT_19,
    vite: '7.3.8',
    zustand: '4.5.7',
    rxjs: '7.8.2',
    typescript: '5.9.3',
    '@vitejs/plugin-react': '5.2.0',
    'babel-plugin-react-compiler': '1.0.0',
  },
  newest: {
    ...SAMPLE_HARNESS,
    ...REACT_19,
    vite: '8.4.4',
    zustand: '5.1.0',
    rxjs: '7.8.2',
    typescript: '7.1.2',
    '@vitejs/plugin-react': '6.3.1',
    'oxc-transform-react': '0.156.0',
  },
} satisfies Record<string, Packages>;

export const STACKS = {
  ...MATRIX,
  bundlers: {
    ...REACT_19,
    ...NODE_TYPES,
    rollup: '4.71.1',
    '@rollup/plugin-commonjs': '29.1.2',
    '@rollup/plugin-node-resolve': '16.1.0',
    '@rollup/plugin-replace': '6.0.3',
    '@rollup/plugin-swc': '0.5.0',
    '@swc/core': '1.16.31',
    rolldown: '1.5.1',
    esbuild: '0.28.2',
    webpack: '5.113.0',
    'webpack-cli': '7.3.3',
    vue: '3.5.47',
    'vue-loader': '17.4.2',
    'swc-loader': '0.2.7',
    '@rspack/core': '2.3.7',
    '@rspack/cli': '2.3.7',
    typescript: '7.1.2',
  },
  'older-bundlers': { ...REACT_19, esbuild: '0.25.12', '@rspack/core': '1.7.12', '@rspack/cli': '1.7.12' },
  'rollup-typescript': {
    rollup: '4.71.1',
    '@rollup/plugin-typescript': '12.3.1',
    tslib: '2.8.1',
    typescript: '5.9.3',
  },
  next: { ...REACT_19, ...NODE_TYPES, next: '16.5.2', typescript: '5.9.3' },
  'no-react': {
    vite: '8.4.4',
    vue: '3.5.47',
    '@vitejs/plugin-vue': '6.1.1',
    svelte: '5.61.1',
    '@sveltejs/vite-plugin-svelte': '7.3.3',
    publint: '0.3.25',
    '@arethetypeswrong/cli': '0.18.5',
  },
  unsupported: {
    react: '17.0.2',
    'react-dom': '17.0.2',
    vite: '4.5.14',
    rollup: '3.30.0',
    webpack: '4.47.0',
    esbuild: '0.21.5',
  },
} satisfies Record<string, Packages>;

export type Stack = keyof typeof STACKS;
