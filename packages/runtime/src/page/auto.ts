import { LIMITS } from '../base/limits.js';
import { harmless } from '../base/report.js';
import { startFollowingMicrotasks } from '../calls/microtasks.js';
import { quietConsole, sharedBuffer, showWorkers } from '../loggers/platform.js';
import { shareFairly } from '../loggers/ui.js';
import { Owner } from '../owners/owner.js';
import type { Site } from '../owners/sites.js';
import { recordErrors } from './errors.js';
import { recordInputs } from './inputs.js';
import { recordNavigation } from './navigation.js';
import { recordFetches } from './requests/fetch.js';
import { recordXhrs } from './requests/xhr.js';

let hasStarted = false;

/** Runs at the top of each file that the `auto` option has selected. */
export const startAuto = /* @__PURE__ */ harmless((site: Site) => {
  if (hasStarted) return;
  hasStarted = true;
  // A server has no viewer, so marked code goes on logging to its console.
  if (typeof document === 'undefined') showWorkers();
  else {
    quietConsole();
    const buffer = sharedBuffer();
    shareFairly(buffer, LIMITS.autoBufferSize);
  }
  const place = { owner: new Owner('page', undefined, site.module.redaction), site };
  const hasWindow = typeof window !== 'undefined';
  recordErrors(place);
  if (hasWindow && site.module.observeFlow) recordNavigation(place);
  if (!site.module.logAction) return;
  if (hasWindow) recordInputs(place.owner, site);
  startFollowingMicrotasks();
  recordFetches(place);
  recordXhrs(place);
});
