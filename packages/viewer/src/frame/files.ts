import { parseLog, serializeLog } from 'debuggable';
import { messageOf } from 'debuggable/internal/analysis';
import { LIMITS } from '../limits.js';
import type { ViewerModel } from '../model/viewer-model.js';

/** How long the exported file's URL is kept, since some browsers start a download well after the click. */
const DOWNLOAD_GRACE = 10_000;

export function exportLog(model: ViewerModel): void {
  try {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([serializeLog(model.entries)], { type: 'application/jsonl' }));
    link.download = `debuggable-${new Date().toISOString().slice(0, 19).replaceAll(':', '-')}.jsonl`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE);
  } catch (error) {
    model.notify({ tone: 'error', text: `Could not export the log. ${messageOf(error)}` });
  }
}

export async function importLog(model: ViewerModel, file: File): Promise<void> {
  try {
    // `parseLog` would refuse it too, but only after all of it had been read into memory.
    if (file.size > LIMITS.fileBytes) throw new Error(`It is larger than ${LIMITS.fileBytes / 2 ** 20} MiB.`);
    const { entries, warnings } = parseLog(new Uint8Array(await file.arrayBuffer()));
    model.openImported(file.name, entries);
    model.notify(
      warnings.length > 0 ? { tone: 'warning', text: `${file.name}: ${warnings.join(' ')}` } : undefined,
    );
  } catch (error) {
    model.notify({ tone: 'error', text: `Could not import ${file.name}. ${messageOf(error)}` });
  }
}
