import './support/dom.ts';
import { version } from 'react';
import { testSamplesUnderAuto } from './support/samples.ts';

// React 18 has no actions.
testSamplesUnderAuto(version.startsWith('18.') ? '*/!(actions).*' : '*/*');
