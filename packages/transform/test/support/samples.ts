import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { describeLog, run } from './run.ts';

const COMPILERS = {
  standard: { experimentalDecorators: false, useDefineForClassFields: true },
  legacy: { experimentalDecorators: true, useDefineForClassFields: false },
  'standard, assigning': { experimentalDecorators: false, useDefineForClassFields: false },
  'legacy, defining': { experimentalDecorators: true, useDefineForClassFields: true },
};

/** Checks the lines of a sample's closing comment. With `UPDATE_SAMPLES=1` it writes them. */
export function expectBlock(file: string, title: string, lines: string[]) {
  const source = readFileSync(file, 'utf8');
  const block = new RegExp(`\\r?\\n/\\* ${title}\\r?\\n([^]*?)\\*/\\s*$`);
  if (process.env.UPDATE_SAMPLES) {
    const text = `${source.replace(block, '').trimEnd()}\n\n/* ${title}\n${lines.map((line) => `${line}\n`).join('')}*/\n`;
    return writeFileSync(file, source.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text);
  }
  expect(source, `the sample needs a closing /* ${title} … */ comment`).toMatch(block);
  expect(lines).toEqual(block.exec(source)[1].split(/\r?\n/).slice(0, -1));
}

export function settingOf(source: string, name: string) {
  return JSON.parse(new RegExp(`^// ${name}: (.*)$`, 'm').exec(source)?.[1] ?? 'null') ?? undefined;
}

/** One test for each sample. A file whose name starts with `_` is a sample's import. */
export function testSamples(pattern: string, { oxc = false } = {}) {
  const cwd = join(import.meta.dirname, '../samples');
  test.each(globSync(pattern, { cwd, ignore: ['**/_*'] }).sort())('%s', async (name) => {
    const file = join(cwd, name);
    const source = readFileSync(file, 'utf8');
    const logs = [];
    const notices = [];
    for (const compiler of settingOf(source, 'compilers') ??
      (oxc ? Object.keys(COMPILERS) : ['standard', 'legacy'])) {
      const program = {
        file,
        oxc,
        options: settingOf(source, 'options'),
        compilerOptions: COMPILERS[compiler],
      };
      const plain = await run(program, 'plain');
      const stripped = await run(program, 'stripped');
      const instrumented = await run(program, 'instrumented');

      expect(plain.effects.join('\n')).not.toContain('crashed');
      expect(instrumented.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      expect(stripped.effects, `stripped, ${compiler}`).toEqual(plain.effects);
      expect(instrumented.effects, `instrumented, ${compiler}`).toEqual(plain.effects);
      expect([...plain.entries, ...stripped.entries, ...stripped.notices]).toEqual([]);
      // A notice is given once in a process, so only the first run has it.
      notices.push(...instrumented.notices);
      logs.push(describeLog(instrumented.entries));
    }
    expectBlock(file, 'log', [...logs[0], ...notices]);
    for (const log of logs) expect(log, 'the log under other compiler settings').toEqual(logs[0]);
  });
}

/**
 * Runs each sample under `auto`, with its markers and without them. Inputs are recorded from then on in the whole
 * process, so these runs need a test file of their own.
 */
export function testSamplesUnderAuto(pattern: string) {
  const cwd = join(import.meta.dirname, '../samples');
  test.each(globSync(pattern, { cwd, ignore: ['**/_*'] }).sort())('%s', async (name) => {
    const file = join(cwd, name);
    const source = readFileSync(file, 'utf8');
    const program = {
      file,
      options: { ...settingOf(source, 'options'), traceAll: false, auto: true },
      compilerOptions: COMPILERS[settingOf(source, 'compilers')?.[0] ?? 'standard'],
    };
    const plain = await run(program, 'plain');
    expect((await run(program, 'instrumented')).effects, 'with markers').toEqual(plain.effects);
    expect((await run(program, 'unmarked')).effects, 'without markers').toEqual(plain.effects);
  });
}
