import { testSamples } from './support/samples.ts';

testSamples('!(react)/*', { oxc: true });
