import { scenarios } from './scenarios.ts';

Object.assign(window, { scenarios });
