// `npm start`: serves the demo. Further arguments go to Vite: `npm start -- --port 3000`.
import { installAndBuild } from './install.js';
import { step } from './run.js';

installAndBuild();
step('Serving the demo', [
  'run',
  '--silent',
  '--workspace',
  'apps/demo',
  'dev',
  '--',
  ...process.argv.slice(2),
]);
