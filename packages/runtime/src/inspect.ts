// What the viewer and the tools need beyond the public API. There is no compatibility promise for this entry.
export { oneLine } from './base/one-line.js';
export { isPlainObject } from './base/peek.js';
export { VIEWER_PREFIX, VIEWER_TAG } from './base/viewer-marks.js';
export { drawDiagram } from './calls/diagrams/draw.js';
export type { Change, Path } from './capture/diff.js';
export { mapStep } from './capture/diff.js';
export { formatKey, formatLiteral } from './capture/format.js';
export { secretsEdition } from './capture/secrets/known.js';
export { isComposite, isCut, nodeOf } from './capture/snapshot.js';
export type { CompositeNode, SnapshotNode } from './capture/snapshot.js';
export { componentsAround } from './libraries/react/live-components.js';
export type { LastRender, LiveComponent } from './libraries/react/live-components.js';
export { whyNoRenders } from './libraries/react/renders.js';
export type { Outcome } from './log/entry.js';
export { checkSize as checkFileSize } from './log/file/lines.js';
export { LogWriter } from './log/file/writer.js';
export { BINDING } from './loggers/driver.js';
export type { Binding } from './loggers/driver.js';
export { quietConsole, sharedBuffer } from './loggers/platform.js';
export { addMute, watchBuffer } from './loggers/ui.js';
export { liveOwners } from './rewind/live-state.js';
export type { LiveOwner, LiveSource } from './rewind/live-state.js';
export type { RestoreReport } from './rewind/report.js';
export type { RewindPlan, Risk } from './rewind/risks.js';
export {
  checkRewind,
  HOMECOMING_TIME,
  planRewind,
  restoreTo,
  returnToPresent,
  settleRewind,
} from './rewind/time-travel.js';
