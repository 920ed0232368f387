import { OnDemand } from '../../adapters/on-demand.js';
import type { AnyFunction } from '../../base/peek.js';
import { harmless } from '../../base/report.js';
import { capture } from '../../capture/capture.js';
import { formatSnapshot } from '../../capture/format.js';
import type { Site } from '../../owners/sites.js';
import { adapter } from './adapter.js';
import { isAtom, type Label } from './atoms.js';
import { prepareAtom } from './prepare.js';

const library = new OnDemand(adapter, 'Jotai', [2]);

/** The longest text of a family's parameter in a name. */
const PARAMETER_LENGTH = 40;

export const { load } = library;

function labelOf(site: Site, isQuiet: boolean | undefined): Label {
  const { secret, owner, made } = site.data;
  return {
    name: site.name,
    site,
    secret: secret === true,
    holder: owner,
    isConstant: made === true,
    isQuiet,
  };
}

const label = harmless((atom: unknown, create: () => Label) => {
  if (!library.isActive) return;
  if (isAtom(atom)) prepareAtom(atom, create());
  else if (typeof atom === 'object') library.refuse('the inside of its atoms');
});

/** Sees a new atom before any store does, and passes it on. `isQuiet`: only a marker on a store has it logged. */
export function nameAtom<T>(site: Site, atom: T, isQuiet?: boolean): T {
  label(atom, () => labelOf(site, isQuiet));
  return atom;
}

/** Goes around the function that makes a family's atoms, and names each by its parameter: `todoFamily(7)`. */
export function nameMembers(site: Site, create: AnyFunction, isQuiet?: boolean): AnyFunction {
  return (...args) => {
    const atom = create(...args);
    if (isAtom(atom))
      label(atom, () => {
        const parameter = formatSnapshot(capture(args[0], site.module.redaction)).slice(0, PARAMETER_LENGTH);
        return { ...labelOf(site, isQuiet), name: `${site.name}(${parameter})`, isConstant: false };
      });
    return atom;
  };
}
