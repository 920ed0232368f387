// What generated code calls. There is no compatibility promise for this entry.
import { installAdapters } from './adapters/registry.js';
import { recordProxies } from './base/proxies.js';
import { disguiseInterceptions } from './base/reflection.js';
import { ADAPTERS } from './libraries/index.js';
import { offerHook } from './libraries/react/devtools-hook.js';
import { connectToDriver } from './loggers/driver.js';

export { handOver, markBorrowed, markMembersBorrowed } from './adapters/creation.js';
export { beginUnlogged, endCall } from './calls/calls.js';
export { atScopeEnd, iterateInFrame, keepCause } from './calls/continuations.js';
export { explainAssertion } from './calls/diagrams/power-assert.js';
export { offerRecording, recordPart, startRecording, withdrawRecording } from './calls/diagrams/recording.js';
export {
  endCallByThrow,
  enterAction,
  enterFunction,
  enterMethod,
  parametersAsArguments,
  runAsCall,
} from './calls/enter.js';
export { noteThrow, resume, suspend } from './calls/frame.js';
export { linkPromise } from './calls/outcome.js';
export { redactParameter } from './calls/parameters.js';
export { UNKNOWN_ARGUMENT } from './calls/secrets.js';
export { redactKeys } from './capture/redact.js';
export { providedLogger, provideLogger } from './loggers/provided.js';
export { afterConfiguring, configure, createSites } from './owners/sites.js';
export {
  configureField,
  defineClass,
  endConstruction,
  endConstructionOnReturn,
  fieldAssigned,
  initField,
  initPrivate,
  redactClass,
  setPrivate,
  startConstruction,
} from './state/classes.js';
export { endCallWith, unguarded } from './calls/unguarded.js';
export { startAuto } from './page/auto.js';
export { recordRenders } from './libraries/react/renders.js';
export { afterWrite, beforeWrite } from './state/held/writes.js';
export { changedField, changedVariable, noteKey } from './state/in-place.js';
export { declareVariable, track, trackAssignable, trackWith, variableWritten } from './state/variables.js';

// Only instrumented code imports this entry, so nothing else pays for these. package.json lists it in `sideEffects`.
recordProxies();
disguiseInterceptions();
installAdapters(ADAPTERS);
connectToDriver();
offerHook();
