import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundle(contents: string): Promise<string> {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    platform: 'browser',
    write: false,
    minify: true,
  });
  return outputFiles[0]!.text;
}

test('reading and writing need only what a browser has', async () => {
  const code = await bundle(`
    import { parseLog, serializeLog } from 'debuggable';
    globalThis.result = JSON.stringify(parseLog(new TextEncoder().encode(serializeLog([]))));`);
  const browser = { crypto, performance, TextDecoder, TextEncoder, result: '' };
  runInNewContext(code, browser);
  expect(browser.result).toBe('{"entries":[],"warnings":[]}');
});

test('an app that uses neither bundles none of the format', async () => {
  const code = await bundle(`import { ConsoleLogger } from 'debuggable'; new ConsoleLogger();`);
  expect(code).toContain('Debuggable');
  expect(code).not.toContain('debuggable-log');
});

test("an app that only records does not even load the filter's pattern engine", async () => {
  async function loadsEngine(...entries: string[]): Promise<boolean> {
    const contents = entries.map((entry) => `export * from '${entry}';`).join('');
    const stdin = { contents, resolveDir: import.meta.dirname };
    const { metafile } = await build({ stdin, bundle: true, write: false, metafile: true });
    return Object.keys(metafile.inputs).some((path) => path.includes('re2js'));
  }
  expect(await loadsEngine('debuggable', 'debuggable/internal', 'debuggable/internal/inspect')).toBe(false);
  expect(await loadsEngine('debuggable/internal/analysis')).toBe(true);
});
