import MagicString from 'magic-string';
import { ownPath } from '../own-files.js';
import type { TransformResult } from '../transform.js';

/** Whether an import has resolved to `debuggable/viewer`, whoever made it and however it was spelled. */
export function isViewerEntry(id: string): boolean {
  return !id.startsWith('\0') && ownPath(id) === 'viewer/index.js';
}

/** What a build that is not enabled gets in place of the viewer's entry. */
export function stubForViewer(code: string, id: string): TransformResult {
  const stub = new MagicString(code).overwrite(0, code.length, "export * from './stub.js';\n");
  return {
    code: stub.toString(),
    map: stub.generateMap({ source: id, includeContent: true }),
    diagnostics: [],
  };
}
