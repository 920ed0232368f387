import debuggable from 'debuggable/rspack';

const rule = (test, tsx) => ({
  test,
  loader: 'builtin:swc-loader',
  options: {
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript', tsx },
      transform: { react: { runtime: 'automatic' } },
    },
  },
});

export default {
  entry: './src/main.tsx',
  devtool: 'source-map',
  resolve: { extensions: ['.tsx', '.ts', '.js'] },
  module: { rules: [rule(/\.ts$/, false), rule(/\.tsx$/, true)] },
  plugins: [debuggable()],
};
