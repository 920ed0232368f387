// What the viewer needs beyond the public API. There is no compatibility promise for this entry.
export type { Change, Path } from './capture/diff.js';
export { mapStep } from './capture/diff.js';
export { formatKey, formatLiteral } from './capture/format.js';
export { isComposite, isCut, nodeOf } from './capture/snapshot.js';
export type { CompositeNode, SnapshotNode } from './capture/snapshot.js';
export { drawDiagram } from './diagram/draw.js';
export { quietConsole, sharedBuffer } from './loggers/platform.js';
export { oneLine } from './loggers/text.js';
export { addMute } from './loggers/ui.js';
export { liveOwners } from './tracking/live-state.js';
export type { LiveOwner, LiveSource } from './tracking/live-state.js';
export { restoreTo, returnToPresent } from './tracking/time-travel.js';
export type { RestoreReport } from './tracking/time-travel.js';
