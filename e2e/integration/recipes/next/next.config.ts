import type { NextConfig } from 'next';

const config: NextConfig = {
  turbopack: {
    rules: {
      '*.{js,jsx,mjs,ts,tsx,mts}': {
        condition: { not: 'foreign' },
        loaders: [{ loader: 'debuggable/loader', options: {} }],
      },
    },
  },
};

export default config;
