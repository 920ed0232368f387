import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { STACKS, type Stack } from '../stacks.js';
import { succeed } from './process.js';

/** Any other stack must install without a conflict of peers. */
const FLAGS: Partial<Record<Stack, string[]>> = {
  // npm would otherwise install React, as a peer of the viewer's list library. Yarn does not.
  'no-react': ['--legacy-peer-deps'],
  unsupported: ['--legacy-peer-deps'],
};

/** Installs the tarball and a stack's packages, once, and returns the folder. */
export async function install(stack: Stack): Promise<string> {
  const folder = join(inject('workFolder'), stack);
  const dependencies = { ...STACKS[stack], debuggable: `file:${inject('tarball')}` };
  const manifest = JSON.stringify({ private: true, type: 'module', dependencies });
  const receipt = join(folder, 'installed.json');
  if (existsSync(receipt) && readFileSync(receipt, 'utf8') === manifest) return folder;

  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), manifest);
  const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--ignore-scripts', ...(FLAGS[stack] ?? [])];
  await succeed('npm', ['install', ...flags], folder);
  writeFileSync(receipt, manifest);
  return folder;
}
