import { transformSync } from '@babel/core';
import { transform } from 'debuggable/transform';
import { annotatedSource } from './support/annotated-source.ts';
import { ensure, race, type Contender } from './support/measure.ts';
import { note, report } from './support/report.ts';

const repeat =
  (work: () => unknown): Contender =>
  (count) => {
    for (let index = 0; index < count; index++) work();
  };

const source = annotatedSource(3000);
const long = annotatedSource(30_000);
const huge = annotatedSource(300_000);
const unmarked = source.replace(/.*ebuggable.*/g, '');
ensure(
  transform(source, 'a.ts')?.map.mappings && transform(unmarked, 'a.ts') === null,
  'a source map, and no work without a marker',
);

const times = race({
  ours: repeat(() => transform(source, 'a.ts')?.map.mappings),
  babel: repeat(
    () =>
      transformSync(source, {
        filename: 'a.ts',
        configFile: false,
        babelrc: false,
        sourceMaps: true,
        parserOpts: { plugins: ['typescript', 'decorators'] },
      })?.map,
  ),
  unmarked: repeat(() => transform(unmarked, 'a.ts')),
});

report('Transform of 3,000 annotated lines', times.ours, 'Babel parsing and printing them', times.babel, {
  faster: 4,
});
note('The same file with no marker', times.unmarked);

// A race of its own, since a huge file's garbage would be collected in the others' rounds.
const sizes = race({
  usual: repeat(() => transform(source, 'a.ts')?.map.mappings),
  long: repeat(() => transform(long, 'a.ts')?.map.mappings),
});
report('Transform of 30,000 lines', sizes.long, 'Ten times 3,000', sizes.usual * 10, { within: 1.25 });

const start = performance.now();
transform(huge, 'a.ts');
report(
  'Transform of 300,000 lines, one run',
  1e6 * (performance.now() - start),
  'Ten times 30,000',
  sizes.long * 10,
  { within: 1.25 },
);
