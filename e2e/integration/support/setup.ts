import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { ROOT } from '../../../scripts/run.js';
import { succeed } from './process.js';

declare module 'vitest' {
  export interface ProvidedContext {
    workFolder: string;
    tarball: string;
  }
}

/** Packs the package into a temporary folder. `INTEGRATION_DIR` names one that is kept, with its installs. */
export default async function setup(project: TestProject): Promise<() => void> {
  const kept = process.env.INTEGRATION_DIR;
  if (kept) mkdirSync(kept, { recursive: true });
  const folder = realpathSync(kept || mkdtempSync(join(tmpdir(), 'debuggable-')));

  await succeed('npm', ['pack', '--pack-destination', folder], ROOT);
  const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const packed = join(folder, `${name}-${version}.tgz`);
  // Named by its contents, so that npm replaces an earlier build in a kept install.
  const hash = createHash('sha256').update(readFileSync(packed)).digest('hex').slice(0, 12);
  const tarball = join(folder, `${name}-${hash}.tgz`);
  renameSync(packed, tarball);

  project.provide('workFolder', folder);
  project.provide('tarball', tarball);
  return () => {
    if (!kept) rmSync(folder, { recursive: true, force: true });
  };
}
