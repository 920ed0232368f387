import { LIMITS } from '../limits.js';
import type { Site } from './sites.js';

const counts = /* @__PURE__ */ new WeakMap<Site, number>();

/**
 * V8 keeps an object in a slow dictionary once one of its properties has become an accessor, and gives the
 * fast form back to an object that is enumerated as a prototype. Each such object has a shape of its own,
 * and thousands of shapes cost more than they save, so only a class's first instances get one.
 */
export function restoreFastAccess(instance: object, site: Site): void {
  const count = counts.get(site) ?? 0;
  if (count >= LIMITS.fastInstances) return;
  counts.set(site, count + 1);
  for (const _ in Object.create(instance)) break;
}
