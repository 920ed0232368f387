import { snapshotOf, type Snapshot } from '../capture/snapshot.js';
import type { Role } from '../log/entry.js';
import { Entry } from '../log/recorded-entry.js';
import { whileBusy } from '../log/recorder.js';
import type { Owner } from '../owners/owner.js';
import type { Site } from '../owners/sites.js';
import { publishCall } from './calls.js';
import type { Frame } from './frame.js';

interface RoleCall {
  readonly role: Role;
  readonly name: string;
  /** They stand where a call's arguments do, as they are, with no quotes. */
  readonly labels: readonly string[];
  readonly owner: Owner;
  readonly site: Site;
  readonly causes?: readonly number[];
  /** What it was given besides, such as a request's body. */
  readonly value?: Snapshot;
}

/** Makes the entry of a frame that stands for an input, an effect or the like, under the frame's cause. */
export function publishRoleCall(frame: Frame, call: RoleCall): Entry {
  const { role, name, labels, owner, site, causes } = call;
  return whileBusy(() => {
    const entry = new Entry(
      'call',
      owner.identity,
      name,
      role === 'input' || role === 'request' ? undefined : site.location,
      frame.cause,
    );
    entry.role = role;
    if (role === 'request' && frame.followsWait) entry.afterWait = true;
    entry.value = call.value;
    entry.args = labels.map((text) => snapshotOf({ type: 'opaque', text }));
    if (causes !== undefined && causes.length > 0) entry.causes = causes;
    publishCall(frame, entry, owner, site);
    return entry;
  });
}
