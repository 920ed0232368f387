import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DefaultDebugLogger, InMemoryLogger } from 'debuggable';
import { transform } from 'debuggable/transform';
import { ensure, race } from './support/measure.ts';
import { report } from './support/report.ts';

const SOURCE = 'export function isGiven(value) { return value !== undefined; }';
const file = join(process.cwd(), 'bench/.tmp/unkept.js');
mkdirSync(join(file, '..'), { recursive: true });
writeFileSync(file, transform(SOURCE, 'unkept.js', { auto: true })!.code);
const { isGiven } = (await import(file)) as { isGiven(value: unknown): boolean };

const logger = (DefaultDebugLogger.current = new InMemoryLogger());
const shapes = new Map(Array.from({ length: 200 }, (_, id) => [id, { id, x: id, y: 0, tags: ['a'] }]));
const calling = (value: unknown) => (count: number) => {
  for (let index = 0; index < count; index++) isGiven(value);
};
const times = race({ map: calling(shapes), number: calling(7) });
ensure(logger.entries.length === 0, 'no entries');
// Two runs of the very same code differ by up to a tenth.
report('A call that is not kept, with a Map of 200 objects', times.map, 'With a number', times.number, {
  within: 1.1,
});
