import type { LibraryRule } from '../rule.js';
import { REACT_HOOK_FORM } from './react-hook-form.js';

export const CLIENT_STATE: readonly LibraryRule[] = [REACT_HOOK_FORM];
