import './support/dom.ts';
import { version } from 'react';
import { testSamples } from './support/samples.ts';

// React 18 has no actions.
testSamples(version.startsWith('18.') ? 'react/!(actions).*' : 'react/*');
