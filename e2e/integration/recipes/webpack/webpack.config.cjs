const debuggable = require('debuggable/webpack');

const jsc = { target: 'es2022', transform: { react: { runtime: 'automatic' } } };

module.exports = {
  entry: './src/main.tsx',
  devtool: 'source-map',
  resolve: { extensions: ['.tsx', '.ts', '.js'] },
  module: { rules: [{ test: /\.tsx?$/, loader: 'swc-loader', options: { jsc } }] },
  plugins: [debuggable()],
};
