import type { NextConfig } from 'next';

const config: NextConfig = {
  turbopack: {
    rules: {
      '*.{js,jsx,mjs,ts,tsx,mts}': {
        condition: { any: [{ not: 'foreign' }, { path: '**/debuggable/dist/viewer/index.js' }] },
        loaders: [{ loader: 'debuggable/loader', options: {} }],
      },
    },
  },
};

export default config;
