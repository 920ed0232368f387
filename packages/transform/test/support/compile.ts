import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { dirname, extname, join } from 'node:path';
import { transform } from 'debuggable/transform';
import { build } from 'esbuild';
import { afterAll } from 'vitest';

export const ROOT = join(import.meta.dirname, '../../../..');
/** Inside the checkout, so that the output finds the package and its libraries. */
const OUTPUT = join(ROOT, '.tmp', `run-${process.pid}-${Math.random().toString(36).slice(2)}`);
afterAll(() => rmSync(OUTPUT, { recursive: true, force: true }));

/** `unmarked` is stripped first, and then instrumented as the options say. */
export type Mode = 'plain' | 'instrumented' | 'stripped' | 'unmarked';

export interface Program {
  /** The entry's path. With `source`, it need not exist. */
  file: string;
  source?: string;
  options?: object;
  compilerOptions?: object;
  /** Compile with Vite's own transform, as its dev server and Vitest do. */
  oxc?: boolean;
}

async function throughOxc(code: string, path: string, { compilerOptions }: Program) {
  const { experimentalDecorators, useDefineForClassFields } = compilerOptions as Record<string, boolean>;
  // The samples also run beside older versions of Vite, which have no such export.
  const { transformWithOxc } = await import('vite');
  const result = await transformWithOxc(code, path, {
    target: 'esnext',
    decorator: { legacy: experimentalDecorators },
    assumptions: { setPublicClassFields: !useDefineForClassFields },
    typescript: { removeClassFieldsWithoutInitializer: !useDefineForClassFields },
  });
  // Vite serves this helper itself. RxJS's `tslib` has the same one.
  return result.code.replace(
    /import (\w+) from "@oxc-project\/runtime\/helpers\/(decorate|decorateParam)"/g,
    (_, local, name) =>
      `import { ${name === 'decorate' ? '__decorate' : '__param'} as ${local} } from 'tslib'`,
  );
}

let count = 0;

/** Bundles a program's own files into one module, and returns that module's path. */
export async function compile(program: Program, mode: Mode) {
  const diagnostics = [];
  const { outputFiles } = await build({
    entryPoints: [program.file],
    bundle: true,
    write: false,
    packages: 'external',
    format: 'esm',
    target: 'node20',
    jsx: 'automatic',
    // Bundling would rename the `let A = class A {}` that a decorated class has become.
    keepNames: program.oxc && program.file.endsWith('.ts'),
    logLevel: 'silent',
    tsconfigRaw: { compilerOptions: { target: 'ES2022', ...program.compilerOptions } },
    plugins: [
      {
        name: 'debuggable',
        setup(bundler) {
          bundler.onResolve({ filter: /./ }, ({ kind }) =>
            kind === 'entry-point' ? { path: program.file } : undefined,
          );
          bundler.onLoad({ filter: /./ }, async ({ path }) => {
            const written = (path === program.file && program.source) || readFileSync(path, 'utf8');
            const source =
              (mode === 'unmarked' && transform(written, path, { enabled: false })?.code) || written;
            const options = {
              root: dirname(program.file),
              ...program.options,
              enabled: mode !== 'stripped',
            };
            const result = mode === 'plain' ? null : transform(source, path, options);
            diagnostics.push(...(result?.diagnostics ?? []));
            const code = result?.code ?? source;
            return {
              contents: program.oxc ? await throughOxc(code, path, program) : code,
              loader: program.oxc ? 'js' : extname(path).slice(1),
              resolveDir: existsSync(dirname(path)) ? dirname(path) : ROOT,
            };
          });
        },
      },
    ],
  });
  return { path: save(outputFiles[0].text), diagnostics };
}

function save(code: string) {
  const path = join(OUTPUT, `${count++}.mjs`);
  mkdirSync(OUTPUT, { recursive: true });
  writeFileSync(path, code);
  return path;
}

export function importCode(code: string) {
  return importFile(save(code));
}

export function importFile(path: string) {
  return import(/* @vite-ignore */ pathToFileURL(path).href);
}

/** Instruments TypeScript source and imports it. */
export async function load(source: string, options = {}, name = `inline-${count}.tsx`) {
  return importFile(
    (await compile({ file: join(import.meta.dirname, name), source, options }, 'instrumented')).path,
  );
}
