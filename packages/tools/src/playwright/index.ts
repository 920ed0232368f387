import { writeFile } from 'node:fs/promises';
import type * as playwright from '@playwright/test';
import { requirePeer } from '../peers.js';
import { matchers } from './matchers.js';
import { Recording, type DebugLog } from './recording.js';

export type { DebugLog };

const base = requirePeer<typeof playwright>('@playwright/test', 'debuggable/playwright');

const ATTACHMENT = 'debuggable-log.jsonl';

async function record(
  context: playwright.BrowserContext,
  info: playwright.TestInfo,
  run: (recording: Recording) => Promise<void>,
): Promise<void> {
  const recording = await Recording.of(context);
  if (!recording.ended) return run(recording);
  await recording.begin();
  await run(recording);
  recording.ended = true;
  if (info.status !== 'passed' && info.status !== 'skipped') await attach(recording, info);
}

async function attach(recording: Recording, info: playwright.TestInfo): Promise<void> {
  await recording.catchUp();
  if (recording.text === '') return;
  const path = info.outputPath(ATTACHMENT);
  await writeFile(path, recording.text);
  // Not `attach`, which would copy the file under a hashed name.
  info.attachments.push({ name: ATTACHMENT, path, contentType: 'application/jsonl' });
}

/** Playwright's `test`, with the `debugLog` fixture. A failed test gets its log attached. */
export const test = base.test.extend<{ debugLog: DebugLog }>({
  // Recording starts with the context, since another fixture may open a page before `debugLog` is asked for.
  context: ({ context }, provide, info) => record(context, info, () => provide(context)),
  // A user's own `context` fixture may have replaced the one above.
  debugLog: ({ context }, provide, info) => record(context, info, provide),
});

/** Playwright's `expect`, with `toHaveLogged`, `toHaveLoggedInOrder` and `toHaveNoProblems`. */
export const expect = base.expect.extend(matchers);
