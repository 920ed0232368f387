import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { transform } from 'debuggable/transform';
import debuggable from 'debuggable/vite';
import { transformSync } from 'esbuild';
import { annotatedSource } from './support/annotated-source.ts';
import { ensure, median, race, type Contender } from './support/measure.ts';
import { note, report } from './support/report.ts';

const folders: string[] = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** Starts the Vite plugin on a project whose files each have a diagram class and call the next one's, and transforms all. */
function project(size: number): Contender {
  const root = mkdtempSync(join(tmpdir(), 'debuggable-bench-'));
  folders.push(root);
  const files = Array.from({ length: size }, (_, index) => {
    const code = `${annotatedSource(30, `File${index}x`, '{ diagram: true }')}export const run = (next, query) => next.searchFile${(index + 1) % size}x0(query);`;
    writeFileSync(join(root, `${index}.ts`), code);
    return { id: join(root, `${index}.ts`), code };
  });
  return (count) => {
    for (let index = 0; index < count; index++) {
      const plugin = debuggable() as unknown as {
        configResolved(config: object): void;
        transform: { handler(code: string, id: string): { code: string } };
      };
      plugin.configResolved({ root, command: 'serve', environments: {} });
      for (const { code, id } of files)
        ensure(
          plugin.transform.handler(code, id).code.includes('.offerRecording('),
          'a rewritten call in each file',
        );
    }
  };
}

const projects = race({ usual: project(100), large: project(1000) });
report(
  'Start-up and transform of 1,000 files with diagrams',
  projects.large,
  'Ten times 100 files',
  projects.usual * 10,
  { within: 1.25 },
);

/** In a new process each time, since a module is only evaluated once. */
function importTime(specifier: string, first = ''): number {
  const script = `${first && `await import('${first}');`} const start = performance.now(); await import('${specifier}'); console.log(performance.now() - start)`;
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  return (
    1e6 *
    median(
      Array.from({ length: 9 }, () =>
        Number(
          execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd, encoding: 'utf8' }),
        ),
      ),
    )
  );
}

function instrumentedModule(lines: number): string {
  const file = new URL(`./module-${lines}.js`, import.meta.url);
  const { code } = transform(annotatedSource(lines).replace(/import .*'rxjs';/, ''), 'a.ts')!;
  writeFileSync(file, transformSync(code, { loader: 'ts' }).code);
  return pathToFileURL(fileURLToPath(file)).href;
}

const [usual = 0, large = 0] = [3000, 30_000].map((lines) =>
  importTime(instrumentedModule(lines), 'debuggable/internal'),
);
report('Import of 1,000 instrumented classes', large, 'Ten times 100 classes', usual * 10, { within: 1.25 });
note('Import of the runtime in Node.js', importTime('debuggable/internal'));
note(
  'The same, once RxJS is loaded',
  importTime('debuggable/internal', '../node_modules/rxjs/dist/cjs/index.js'),
);
