import type { LibraryRule } from '../rule.js';
import { JOTAI } from './jotai.js';
import { REACT_HOOK_FORM } from './react-hook-form.js';
import { VALTIO } from './valtio.js';
import { XSTATE } from './xstate.js';

export const CLIENT_STATE: readonly LibraryRule[] = [REACT_HOOK_FORM, JOTAI, XSTATE, VALTIO];
