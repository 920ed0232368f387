// What generated code calls. There is no compatibility promise for this entry.
export { redactKeys } from './capture/redact.js';
export { explain } from './diagram/power-assert.js';
export { offer, part, record, withdraw } from './diagram/recording.js';
export { providedLogger, provideLogger } from './loggers/provided.js';
export { carry } from './tracking/calls.js';
export {
  assigned,
  built,
  builtOnReturn,
  configureField,
  define,
  init,
  initPrivate,
  redactClass,
  setPrivate,
  start,
} from './tracking/classes.js';
export { atScopeEnd, iterate, later } from './tracking/continuations.js';
export { action, call, exit, fail, given, method, run, withLocals } from './tracking/enter.js';
export { sealing } from './tracking/fields.js';
export { resume, suspend, threw } from './tracking/frame.js';
export { changedField, changedVariable, noteKey } from './tracking/in-place.js';
export { promised } from './tracking/outcome.js';
export { redactParameter } from './tracking/parameters.js';
export { UNKNOWN_ARGUMENT as unknown } from './tracking/secrets.js';
export { after, configure, sites } from './tracking/sites.js';
export { track, trackAssignable, trackWith, variable, wrote } from './tracking/variables.js';
