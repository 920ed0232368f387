import { DefaultDebugLogger, UiDebugLogger } from 'debuggable';
import { hasAppViewer, onAppViewersChange } from './frame/app-viewers.js';
import { mountViewer, type MountedViewer } from './frame/mount.js';

/** Shows a viewer whenever the app does not show one of its own, as after a crash that has unmounted the app. */
export function mountAutomatically(): void {
  let mounted: MountedViewer | undefined;
  function update(): void {
    if (hasAppViewer()) {
      mounted?.unmount();
      mounted = undefined;
    } else if (mounted === undefined) {
      const { current } = DefaultDebugLogger;
      const logger = current instanceof UiDebugLogger ? current : undefined;
      mounted = mountViewer(null, { logger, position: 'bottom', open: true });
      mounted?.setTheme('system');
    }
  }
  onAppViewersChange(update);
  update();
}
