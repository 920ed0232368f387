import { LIMITS } from '../base/limits.js';
import { harmless } from '../base/report.js';
import { quietConsole, sharedBuffer } from '../loggers/platform.js';
import { shareFairly } from '../loggers/ui.js';
import type { Site } from '../owners/sites.js';
import { recordInputs } from './inputs.js';

let hasStarted = false;

/** Runs at the top of each file that the `auto` option has selected. */
export const startAuto = /* @__PURE__ */ harmless((site: Site) => {
  if (hasStarted) return;
  hasStarted = true;
  quietConsole();
  const buffer = typeof document === 'undefined' ? undefined : sharedBuffer();
  if (buffer !== undefined) shareFairly(buffer, LIMITS.autoBufferSize);
  if (typeof window !== 'undefined' && site.module.logAction) recordInputs(site);
});
