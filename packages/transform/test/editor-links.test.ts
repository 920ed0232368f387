import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import debuggable from 'debuggable/vite';
import { createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';

test.skipIf(process.platform === 'win32')(
  'Vite opens a file of a project that it was started outside of',
  async () => {
    const root = realpathSync(mkdtempSync(join(tmpdir(), 'debuggable-editor-')));
    const [editor, opened, file] = ['editor', 'opened', 'my model.ts'].map((name) => join(root, name));
    writeFileSync(file, '');
    writeFileSync(editor, `#!/bin/sh\nprintf %s "$*" > "${opened}"`, { mode: 0o755 });
    vi.stubEnv('LAUNCH_EDITOR', editor);
    const server = await createServer({
      root,
      base: '/shop/',
      configFile: false,
      logLevel: 'silent',
      server: { host: '127.0.0.1', port: 0 },
      plugins: [debuggable()],
    });
    onTestFinished(async () => {
      await server.close();
      vi.unstubAllEnvs();
      rmSync(root, { recursive: true });
    });
    await server.listen();

    await fetch(
      `${server.resolvedUrls.local[0]}__open-in-editor?file=${encodeURIComponent('my model.ts:3:7')}`,
    );
    await expect
      .poll(() => existsSync(opened) && readFileSync(opened, 'utf8'), { timeout: 20_000 })
      .toBe(`${file} 3 7`);
  },
  30_000,
);
