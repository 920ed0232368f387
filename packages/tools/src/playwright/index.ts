import { writeFile } from 'node:fs/promises';
import type * as playwright from '@playwright/test';
import { LogWriter } from 'debuggable/internal/inspect';
import { requirePeer } from '../peers.js';
import { ATTACHMENT } from './attachment.js';
import { matchers } from './matchers.js';
import { show } from './pattern.js';
import { Recording, type DebugLog } from './recording.js';

export type { DebugLog };

const base = requirePeer<typeof playwright>('@playwright/test', 'debuggable/playwright');

export interface DebugLogOptions {
  /** Which tests get their log attached. With `'always'`, `debuggable diff` has a passing run to compare with. */
  attachDebugLog: 'on-failure' | 'always';
}

async function record(
  { context, attachDebugLog }: DebugLogOptions & { context: playwright.BrowserContext },
  info: playwright.TestInfo,
  run: (recording: Recording) => Promise<void>,
): Promise<void> {
  if (attachDebugLog !== 'on-failure' && attachDebugLog !== 'always')
    throw new TypeError(`attachDebugLog must be "on-failure" or "always", but is ${show(attachDebugLog)}.`);
  const recording = await Recording.of(context);
  if (!recording.ended) return run(recording);
  await recording.begin();
  await run(recording);
  recording.ended = true;
  const isWanted = info.status === 'passed' ? attachDebugLog === 'always' : info.status !== 'skipped';
  if (isWanted) await attach(recording, info);
}

async function attach(recording: Recording, info: playwright.TestInfo): Promise<void> {
  // `debuggable diff` needs the end, to tell what never happened from what the test did not wait for.
  const end = new LogWriter().header(Date.now());
  await recording.catchUp();
  if (recording.text === '') return;
  const path = info.outputPath(ATTACHMENT);
  await writeFile(path, recording.text + end);
  // Not `attach`, which would copy the file under a hashed name.
  info.attachments.push({ name: ATTACHMENT, path, contentType: 'application/jsonl' });
}

/** Playwright's `test`, with the `debugLog` fixture. A failed test gets its log attached. */
export const test = base.test.extend<DebugLogOptions & { debugLog: DebugLog }>({
  attachDebugLog: ['on-failure', { option: true }],
  // Recording starts with the context, since another fixture may open a page before `debugLog` is asked for.
  context: ({ context, attachDebugLog }, provide, info) =>
    record({ context, attachDebugLog }, info, () => provide(context)),
  // A user's own `context` fixture may have replaced the one above.
  debugLog: ({ context, attachDebugLog }, provide, info) =>
    record({ context, attachDebugLog }, info, provide),
});

/** Playwright's `expect`, with `toHaveLogged`, `toHaveLoggedInOrder` and `toHaveNoProblems`. */
export const expect = base.expect.extend(matchers);
