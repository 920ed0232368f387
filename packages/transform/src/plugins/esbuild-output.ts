import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import { mayHoldScript } from '../script.js';
import type { BuiltModule } from './leftovers.js';

function readIfFile(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    // Another plugin made this module up, so there is no file to read.
    return '';
  }
}

/** esbuild does not show a module's code, so it is what this plugin returned (`changed`), or else the file's. */
export function modulesOfMetafile(
  { inputs, outputs }: Metafile,
  root: string,
  changed: ReadonlyMap<string, string>,
): BuiltModule[] {
  const holders = new Map<string, string>();
  for (const [output, file] of Object.entries(outputs))
    for (const [input, { bytesInOutput }] of Object.entries(file.inputs))
      if (bytesInOutput > 0) holders.set(input, output);
  return Object.keys(inputs).map((input) => {
    const id = resolve(root, input);
    return {
      id,
      output: holders.get(input),
      read: () => changed.get(id) ?? (mayHoldScript(id) ? readIfFile(id) : ''),
    };
  });
}
