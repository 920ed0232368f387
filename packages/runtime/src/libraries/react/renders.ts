import { harmless, notice } from '../../base/report.js';
import { VIEWER_PREFIX } from '../../base/viewer-marks.js';
import { causeOf, findRenderWorkWith, isRecording } from '../../calls/cause.js';
import { findTasksWith, Frame, within } from '../../calls/frame.js';
import type { Redaction } from '../../capture/redact.js';
import { epochNow } from '../../log/clock.js';
import { recorder, whileBusy } from '../../log/recorder.js';
import { addListener } from '../../log/switch.js';
import { Owner } from '../../owners/owner.js';
import { publish } from '../../owners/publish.js';
import { Site } from '../../owners/sites.js';
import { committing, currentCommit, endCommit } from './commits.js';
import { hasAnnouncement, listenToRoots, offerHook, renderers, type Root } from './devtools-hook.js';
import type { Fiber } from './fibers.js';
import { addOwnNames } from './names.js';
import { RenderEntry } from './render-entry.js';
import { logErrorsOf } from './render-errors.js';
import { renderWorkFinder } from './render-work.js';
import { commitBegan, layoutEnded, runningCommit } from './running.js';
import { Scheduled, type Ask } from './scheduled.js';
import { forgetWrite, noteChange } from './store-changes.js';
import { Survey } from './survey.js';

/** Commits that nothing logged led to get this many entries in a row, and from then on one in each interval. */
const UNEXPLAINED = { burst: 10, interval: 1000 };

/** React 19 and 18 write these fields of a root as a commit begins, before anything in the page has changed. */
const COMMIT_FIELDS = ['shellSuspendCounter', 'mutableReadLanes'];

const TOO_LATE =
  'since react-dom was loaded before Debuggable. Import "debuggable/internal" first in the entry file.';

interface Watched {
  /** Undefined for the viewer's root. */
  readonly scheduled: Scheduled | undefined;
  /** The tree of the commit that has begun, until its layout effects have run. */
  finished?: Fiber;
}

const roots = /* @__PURE__ */ new WeakMap<object, Watched>();
let recording: { readonly owner: Owner; readonly site: Site } | undefined;
/** The build of React that has told of a commit. Undefined until one has. */
let build: 'development' | 'production' | undefined;
let hasChecked = false;
let allowance = UNEXPLAINED.burst;
let allowedAt = 0;

function mayLogUnexplained(): boolean {
  const now = epochNow();
  allowance = Math.min(UNEXPLAINED.burst, allowance + Math.max(0, now - allowedAt) / UNEXPLAINED.interval);
  allowedAt = now;
  return allowance >= 1 && allowance-- > 0;
}

/** Logs a commit's state, and then the commit. If it is not worth an entry, its frame waits like that of any call. */
function logCommit(finished: Fiber, asks: ReadonlyMap<Fiber, Ask>): Frame {
  const { owner, site } = recording!;
  const frame = new Frame(undefined);
  frame.site = site;
  recorder.unpublished?.();
  endCommit();
  const commit = currentCommit();
  const { components, causes } = committing(() => new Survey(finished, asks, frame, owner.redaction));
  commit.causes = causes;
  forgetWrite();
  let startsGap = false;
  frame.isWaiting = true;
  frame.keep = harmless(() => {
    whileBusy(() => {
      const entry = new RenderEntry(owner, components, causes, startsGap);
      frame.cause = entry.sequence;
      publish(entry, owner, site);
    });
  });
  const isRecorded = !recorder.rewound && ![...asks.values()].some((ask) => ask.isUnrecorded);
  if (causes.size > 0) causeOf(frame);
  else if (components.size > 0 && isRecorded && mayLogUnexplained()) {
    startsGap = allowance < 1;
    causeOf(frame);
  }
  return frame;
}

const begin = /* @__PURE__ */ harmless((watched: Watched, finished: Fiber) => {
  watched.finished = finished;
  commitBegan(undefined);
  const asks = watched.scheduled?.take();
  if (asks === undefined) return;
  // The commit owes nothing to the call or the event that it happens in.
  within(new Frame(undefined), () => isRecording() && commitBegan(logCommit(finished, asks)));
});

function onWrite(root: Root, field: string, written: (value: unknown) => void): void {
  let value: unknown = Reflect.get(root, field);
  Reflect.defineProperty(root, field, {
    get: () => value,
    set(next: unknown): void {
      value = next;
      written(next);
    },
  });
}

function watch(root: Root): Watched {
  let watched = roots.get(root);
  if (watched !== undefined) return watched;
  const scheduled = root.identifierPrefix === VIEWER_PREFIX ? undefined : new Scheduled(root);
  roots.set(root, (watched = { scheduled }));
  if (scheduled !== undefined) logErrorsOf(root);
  const field = COMMIT_FIELDS.find((name) => Object.hasOwn(root, name));
  // React 19 also counts its field up when a render suspends.
  if (field !== undefined)
    onWrite(root, field, (value) => value === 0 && begin(watched, root.current.alternate!));
  return watched;
}

function committed(root: Root): void {
  // A widget, or a framework's overlay, may bring a production build of its own.
  if (!Object.hasOwn(root, '_debugRootType')) return void (build ??= 'production');
  build = 'development';
  const watched = watch(root);
  // React does not tell of a root that hydrates until it has committed.
  if (watched.finished !== root.current) begin(watched, root.current);
  watched.finished = undefined;
  layoutEnded();
}

/** Why there are no render entries, in words for the developer. Undefined if there are. */
export function whyNoRenders(): string | undefined {
  if (recording === undefined) return 'Renders are recorded only under the plugin option auto: true.';
  if (build === undefined && !hasAnnouncement()) return `Renders are not recorded, ${TOO_LATE}`;
  if (build === 'production') return "Renders are not recorded, since this is React's production build.";
  return undefined;
}

/** Called as an instrumented component commits. React should tell of that commit as soon as it has ended. */
export function noticeIfUnheard(): void {
  if (hasChecked || recording === undefined) return;
  hasChecked = true;
  void Promise.resolve().then(() => {
    // A view transition puts the end of the commit off, so a later commit has to tell.
    if (build === undefined && Reflect.get(document, '__reactViewTransition'))
      return void (hasChecked = false);
    const reason = whyNoRenders();
    if (reason !== undefined) notice(reason);
    else if (renderers.length === 0) notice(`What a library does in a useEffect has no cause, ${TOO_LATE}`);
  });
}

/** What the plugin's options hide, once `auto` has started. */
export function pageRedaction(): Redaction | undefined {
  return recording?.owner.redaction;
}

const isKnown = (root: unknown): boolean => roots.has(root as object);

/** Runs at the top of each file that the `auto` option has selected. `page` says where the entries go, and `components` are the names that the file may have given to some. */
export const recordRenders = /* @__PURE__ */ harmless((page: Site, components: readonly string[]) => {
  addOwnNames(components);
  // React DevTools may have put its own hook in place since the last file.
  offerHook();
  if (recording !== undefined || typeof document === 'undefined') return;
  const site = new Site(page.module, { name: 'render', at: page.data.at });
  recording = { owner: new Owner('React', undefined, page.module.redaction), site };
  addListener(noteChange);
  findTasksWith(() => runningCommit(isKnown));
  findRenderWorkWith(renderWorkFinder((root) => roots.get(root as object)?.scheduled));
  listenToRoots({ scheduled: watch, committed });
});
