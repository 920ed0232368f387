import { LIMITS } from '../base/limits.js';
import type { Site } from '../owners/sites.js';

const counts = /* @__PURE__ */ new WeakMap<Site, number>();

/**
 * V8 keeps an object in a slow dictionary once one of its properties has changed between data and accessor,
 * and gives the fast form back to an object that is enumerated as a prototype. The heir in between is
 * needed for an object that has been a prototype before.
 */
function makeFast(instance: object): void {
  for (const _ in Object.create(Object.create(instance))) break;
}

/** Each fast object has a shape of its own, and thousands of shapes cost more than they save. */
export function makeFirstInstancesFast(instance: object, site: Site): void {
  const count = counts.get(site) ?? 0;
  if (count >= LIMITS.fastInstances) return;
  counts.set(site, count + 1);
  makeFast(instance);
}
