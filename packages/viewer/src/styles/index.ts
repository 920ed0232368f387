import { BASE } from './base.js';
import { CONTROLS } from './controls.js';
import { DETAILS } from './details.js';
import { FRAME } from './frame.js';
import { LISTS } from './lists.js';
import { PICKER } from './picker.js';
import { PROBLEMS } from './problems.js';
import { STATE } from './state.js';

/** Sizes are in pixels or ems, never rems, which the app's root would scale. */
export const STYLES: string = /* @__PURE__ */ [
  BASE,
  CONTROLS,
  FRAME,
  LISTS,
  DETAILS,
  PROBLEMS,
  STATE,
  PICKER,
].join('');
